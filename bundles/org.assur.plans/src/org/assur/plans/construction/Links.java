package org.assur.plans.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.assur.base.Message;
import org.assur.base.Vec;
import org.assur.plans.construction.Formula.Factor;

/**
 * What follows for a link once its hinges are on the plan: its rate, and its other points.
 *
 * <p>Similarity, in complex numbers: x = p + (q − p)·(X − P)/(Q − P).
 */
final class Links {
  private Links() {}

  /** Finds ω = v/l or ε = aᵗ/l from the term by which the target turns about the base. */
  static void measure(Draft draft, Term term, Spot base, Spot target) {
    draft.join(term.link(), base, target);
    Vec arm = target.at().minus(base.at());
    if (arm.length() < Draft.SAME_PLACE) {
      draft.takeRate(term.link());
      return;
    }
    Formula formula =
        new Formula(
            draft.order.rate(term.link()),
            draft.order.rateUnit(),
            1,
            List.of(magnitude(draft, term), Route.length(base, target, -1)));
    draft.rate(term.link(), arm.cross(term.vector()) / arm.dot(arm), -1, formula);
  }

  static Factor magnitude(Draft draft, Term term) {
    return new Factor(term.symbol(), term.magnitude(), draft.order.unit(), 1);
  }

  /** Finds a further point of a link that has been solved. */
  static void locate(Draft draft, Spot spot) {
    int link = spot.link();
    if (link != 0 && !draft.has(spot)) {
      find(draft, spot, draft.on(link));
    }
    draft.join(link, spot);
  }

  /** Gives a point the image of another that moves as it does. */
  static void copy(Draft draft, Spot spot, Image twin) {
    Term result = draft.absolute(draft.put(spot, twin.value()));
    draft.add(new Step.Laid(new Equation(result, List.of(draft.absolute(twin)))));
  }

  private static void find(Draft draft, Spot spot, List<Image> known) {
    Image first = known.get(0);
    int link = spot.link();
    for (Image image : known) {
      if (at(image).distance(spot.at()) < Draft.SAME_PLACE) {
        copy(draft, spot, image);
        return;
      }
    }
    if (draft.rate(link) == 0 && draft.velocities().rate(link) == 0) {
      copy(draft, spot, first);
      return;
    }
    for (Image second : known) {
      if (at(second).distance(at(first)) >= Draft.SAME_PLACE) {
        similar(draft, spot, first, second);
        return;
      }
    }
    Route.lay(draft, spot(first), spot, link);
  }

  private static void similar(Draft draft, Spot spot, Image first, Image second) {
    Vec base = at(second).minus(at(first));
    Vec ratio = spot.at().minus(at(first)).inAxes(base).times(1 / base.dot(base));
    Vec value = first.value().plus(second.value().minus(first.value()).turnedBy(ratio));
    Image image = draft.put(spot, value);
    List<Term> sides = new ArrayList<>(List.of(side(draft, first, image, first, second)));
    if (Math.abs(ratio.y()) * base.length() >= Draft.SAME_PLACE) {
      sides.add(side(draft, second, image, first, second));
    }
    draft.add(
        new Step.Similar(draft.absolute(image), spot.link(), first, second, List.copyOf(sides)));
  }

  private static Term side(Draft draft, Image from, Image to, Image first, Image second) {
    String symbol = draft.symbol(spot(to).index() + spot(from).index(), "");
    Factor whole =
        new Factor(
            draft.symbol(spot(second).index() + spot(first).index(), ""),
            first.value().distance(second.value()),
            draft.order.unit(),
            1);
    List<Factor> factors =
        List.of(
            whole,
            Route.length(spot(from), spot(to), 1),
            Route.length(spot(first), spot(second), -1));
    return new Term(
        Term.Kind.RELATIVE,
        List.of(symbol),
        from,
        to,
        true,
        to.value().minus(from.value()).unit(),
        Message.literal(""),
        Message.literal(""),
        new Formula(symbol, draft.order.unit(), 1, factors),
        spot(to).link());
  }

  private static Spot spot(Image image) {
    return Objects.requireNonNull(image.spot());
  }

  private static Vec at(Image image) {
    return spot(image).at();
  }
}
