package org.assur.plans.construction;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Catalog;
import org.assur.base.Message;
import org.assur.base.Unit;
import org.assur.base.Vec;
import org.assur.plans.construction.Formula.Factor;
import org.assur.plans.construction.Term.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One vector equation in the making: the known terms laid off from the pole, then the line of the
 * unknown one.
 *
 * <pre>
 * turning about A:   v_B = v_A + v_BA      a_B = a_A + ω²·l (B→A) + aᵗ (⊥ AB)
 * sliding over B′:   v_B = v_B′ + v_BB′    a_B = a_B′ + 2ω × v_BB′ + v²/ρ + aʳ (along the track)
 * </pre>
 */
final class Route {
  static final Catalog TEXTS = Catalog.of(Route.class);

  /** The last term, still without its ends. */
  private record Line(
      Kind kind, List<String> symbols, Vec along, Message direction, Message mark, int link) {}

  /**
   * What a point slides along.
   *
   * @param turns whether the carrier can turn, so that there is a Coriolis term
   * @param radius how far left of the point the centre of its arc lies; 0 on a straight track
   */
  record Track(
      int carrier,
      int slider,
      boolean turns,
      Vec along,
      double radius,
      Message name,
      Message mark) {}

  private final Draft draft;
  private final List<Term> terms = new ArrayList<>();
  private final Line line;

  private Route(Draft draft, Spot base, Line line) {
    this.draft = draft;
    this.line = line;
    terms.add(draft.absolute(draft.image(base)));
  }

  /** The target turns with a link about the base. */
  static Route turning(Draft draft, Spot base, Spot target, int link) {
    Route route = new Route(draft, base, across(draft, base, target, link));
    route.normal(base, target, link);
    return route;
  }

  /** A triad's special point, reached along a leg and on over the base link on the same line. */
  static Route alongLeg(Draft draft, Spot pin, Spot joint, int leg, Spot special) {
    Line first = across(draft, pin, joint, leg);
    String second = across(draft, joint, special, special.link()).symbols().get(0);
    List<String> both = List.of(first.symbols().get(0), second);
    Route route =
        new Route(
            draft,
            pin,
            new Line(first.kind(), both, first.along(), first.direction(), first.mark(), leg));
    route.normal(pin, joint, leg);
    route.normal(joint, special, special.link());
    return route;
  }

  /** The target slides over the base, which lies at the same place on another body. */
  static Route sliding(Draft draft, Spot base, Spot target, Track track) {
    String index = target.index() + base.index();
    boolean arc = track.radius() != 0;
    String mark = draft.order == Order.VELOCITY ? "" : arc ? "t" : "r";
    Line line =
        new Line(
            Kind.SLIDING,
            List.of(draft.symbol(index, mark)),
            track.along(),
            track.name(),
            track.mark(),
            track.slider());
    Route route = new Route(draft, base, line);
    if (draft.order == Order.ACCELERATION) {
      Draft velocities = draft.velocities();
      Vec slip = velocities.image(target).value().minus(velocities.image(base).value());
      route.slipTerms(index, slip.dot(track.along()), track);
    }
    return route;
  }

  /** Finds a point where the lines of two routes cross. */
  static Step.Crossed cross(Spot target, Route first, Route second) {
    Draft draft = first.draft;
    double sine = first.line.along().cross(second.line.along());
    Vec value;
    if (Math.abs(sine) < Constructions.PARALLEL) {
      draft.markSingular();
      value = draft.computed(target);
    } else {
      Vec gap = second.end().value().minus(first.end().value());
      value =
          first.end().value().plus(first.line.along().times(gap.cross(second.line.along()) / sine));
    }
    return meet(draft.put(target, value), first, second);
  }

  /** Closes two routes at an image. */
  static Step.Crossed meet(Image image, Route first, Route second) {
    var step = new Step.Crossed(first.close(image, false, null), second.close(image, false, null));
    first.draft.add(step);
    return step;
  }

  /** Finds a point of a link whose rate is known, from one other point of it. */
  static void lay(Draft draft, Spot base, Spot target, int link) {
    Route route = new Route(draft, base, across(draft, base, target, link));
    Vec arm = target.at().minus(base.at());
    double rate = draft.rate(link);
    if (draft.order == Order.ACCELERATION && rate == 0) {
      Formula normal = route.normalFormula(base, target, link);
      Vec value = route.end().value().minus(arm.unit().times(normal.value()));
      Image image = draft.put(target, value);
      route.append(Kind.NORMAL, normal, image, arm.unit(), towards(base, target), link);
      draft.add(new Step.Laid(new Equation(draft.absolute(image), List.copyOf(route.terms))));
      return;
    }
    route.normal(base, target, link);
    Factor turning = new Factor(draft.order.rate(link), rate, draft.order.rateUnit(), 1);
    Formula formula =
        new Formula(
            route.line.symbols().get(0),
            draft.order.unit(),
            1,
            List.of(turning, length(base, target, 1)));
    Image image = draft.put(target, route.end().value().plus(arm.left().times(rate)));
    draft.add(new Step.Laid(route.close(image, true, formula)));
  }

  /** Finds an input slider's point from its given rate along the guide. */
  static void drive(Draft draft, Spot base, Spot target, Track track, double rate) {
    Line line =
        new Line(
            Kind.SLIDING,
            List.of(draft.symbol(target.index() + base.index(), "")),
            track.along(),
            track.name(),
            track.mark(),
            track.slider());
    Route route = new Route(draft, base, line);
    Image image = draft.put(target, track.along().times(rate));
    draft.add(new Step.Laid(route.close(image, true, null)));
  }

  static Factor length(Spot from, Spot to, int power) {
    String symbol = "l_{" + from.index() + to.index() + "}";
    return new Factor(symbol, from.at().distance(to.at()), Unit.LENGTH, power);
  }

  private static Line across(Draft draft, Spot base, Spot target, int link) {
    boolean velocity = draft.order == Order.VELOCITY;
    Message square = Message.literal("⊥ " + base.symbol() + target.symbol());
    return new Line(
        velocity ? Kind.RELATIVE : Kind.TANGENTIAL,
        List.of(draft.symbol(target.index() + base.index(), velocity ? "" : "t")),
        target.at().minus(base.at()).unit().left(),
        square,
        square,
        link);
  }

  private static Message towards(Spot base, Spot target) {
    return TEXTS.message("direction.towards", target.symbol(), base.symbol());
  }

  private void normal(Spot base, Spot target, int link) {
    if (draft.order == Order.ACCELERATION) {
      Vec inwards = base.at().minus(target.at()).unit();
      Formula formula = normalFormula(base, target, link);
      String index = draft.isBase(link) ? target.index() + base.index() : Integer.toString(link);
      Vec value = end().value().plus(inwards.times(formula.value()));
      Image corner = draft.corner(formula.symbol(), end(), "n", index, value);
      append(Kind.NORMAL, formula, corner, inwards, towards(base, target), link);
    }
  }

  private Formula normalFormula(Spot base, Spot target, int link) {
    return new Formula(
        draft.symbol(target.index() + base.index(), "n"),
        Unit.ACCELERATION,
        1,
        List.of(omega(link, 2), length(base, target, 1)));
  }

  private void slipTerms(String index, double slip, Track track) {
    String speed = draft.velocities().symbol(index, "");
    Vec left = track.along().left();
    if (track.turns()) {
      List<Factor> factors =
          List.of(omega(track.carrier(), 1), new Factor(speed, slip, Unit.VELOCITY, 1));
      known(
          Kind.CORIOLIS,
          new Formula(draft.symbol(index, "k"), Unit.ACCELERATION, 2, factors),
          draft.velocities().rate(track.carrier()) * slip < 0 ? left.negated() : left,
          TEXTS.message("direction.coriolis", speed, Order.VELOCITY.rate(track.carrier())),
          track.slider());
    }
    if (track.radius() != 0) {
      List<Factor> factors =
          List.of(
              new Factor(speed, slip, Unit.VELOCITY, 2),
              new Factor("ρ", track.radius(), Unit.LENGTH, -1));
      known(
          Kind.NORMAL,
          new Formula(draft.symbol(index, "n"), Unit.ACCELERATION, 1, factors),
          track.radius() < 0 ? left.negated() : left,
          TEXTS.message("direction.arcCentre"),
          track.slider());
    }
  }

  private Factor omega(int link, int power) {
    return new Factor(
        Order.VELOCITY.rate(link), draft.velocities().rate(link), Unit.ANGULAR_VELOCITY, power);
  }

  private void known(Kind kind, Formula formula, Vec along, Message direction, int link) {
    Vec value = end().value().plus(along.times(formula.value()));
    String letter = kind == Kind.CORIOLIS ? "k" : "n";
    Image corner = draft.corner(formula.symbol(), end(), letter, Integer.toString(link), value);
    append(kind, formula, corner, along, direction, link);
  }

  private void append(
      Kind kind, Formula formula, Image to, Vec along, Message direction, int link) {
    terms.add(
        new Term(
            kind,
            List.of(formula.symbol()),
            end(),
            to,
            true,
            along,
            direction,
            direction,
            formula,
            link));
  }

  private Image end() {
    return terms.get(terms.size() - 1).to();
  }

  private Equation close(Image image, boolean known, @Nullable Formula formula) {
    List<Term> all = new ArrayList<>(terms);
    all.add(
        new Term(
            line.kind(),
            line.symbols(),
            end(),
            image,
            known,
            line.along(),
            line.direction(),
            line.mark(),
            formula,
            line.link()));
    return new Equation(draft.absolute(image), List.copyOf(all));
  }
}
