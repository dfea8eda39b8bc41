package org.assur.forces.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assur.base.Numbers;
import org.assur.base.Unit;
import org.assur.base.Vec;
import org.assur.drawing.Box;
import org.assur.drawing.Pen;
import org.assur.drawing.Request;
import org.assur.drawing.Scale;
import org.assur.drawing.Scene;
import org.assur.drawing.Sketch;
import org.assur.drawing.Tag;
import org.assur.forces.Action;
import org.assur.forces.Equilibrium;
import org.assur.forces.Lever;
import org.assur.plans.construction.Construction;
import org.assur.plans.construction.Image;
import org.assur.plans.construction.Quantity;
import org.assur.plans.construction.Wording;
import org.assur.plans.plan.Plan;

/**
 * The loads on Zhukovsky's lever, and their moments about its pole. A force keeps its direction. A
 * moment M becomes two forces M/l at two points of its link, which keep theirs: so its sense flips
 * by itself where the link's image reads backwards. Arms are in millimetres of the drawing.
 */
final class LeverFigure {
  /** How wide the lever may spread, in millimetres. */
  private static final double SPAN = 140;

  /** One load's moment about the pole: a force in newtons times a signed arm. */
  private record Moment(String force, double value, String arm, double mm) {}

  private final Equilibrium state;
  private final Words words;
  private final TurnedPlan lever;
  private final Sketch sketch = new Sketch();
  private final Arrows arrows;
  private final List<Runnable> arms = new ArrayList<>();

  LeverFigure(Request request, Construction velocities, Equilibrium state) {

    this.state = state;
    words = new Words(request.language());
    double span = Box.of(velocities.images().stream().map(Image::value).toList()).span();
    Scale scale = request.scale(Scale.fit("v", Unit.VELOCITY, span, SPAN * request.size()));
    int sense = state.position().link(state.balance().link()).omega() < 0 ? -1 : 1;
    lever = new TurnedPlan(velocities, scale, sense);
    sketch.scale(scale);
    sketch.step(words.text(sense > 0 ? "lever.clockwise" : "lever.counterClockwise"), List.of());
    lever.draw(sketch, request.kinematics().topology());
    arrows = new Arrows(sketch, words);
  }

  Scene scene() {
    Lever sums = state.lever();
    List<Moment> moments = new ArrayList<>();
    for (Lever.Term term : sums.terms()) {
      if (!term.action().isCouple()) {
        moments.add(force(term, true));
      }
    }
    for (Lever.Term term : sums.terms()) {
      if (term.action().isCouple() && term.omega() != 0) {
        moments.add(couple(term));
      }
    }
    Moment balancing = force(sums.balancing(), false);
    moments.removeIf(moment -> Math.abs(moment.mm()) < 1e-7);
    List<String> lengths = new ArrayList<>();
    moments.forEach(moment -> lengths.add(millimetres(moment.arm(), moment.mm())));
    sketch.step(words.text("lever.arms"), List.of(String.join("; ", lengths)));
    arms.forEach(Runnable::run);
    List<String> result = result(sums);
    String check =
        words.text(
            "lever.check",
            signed(state.balance().force()),
            Numbers.trimmed(Math.abs(sums.difference()), 2, words.language()));
    List<String> lines = new ArrayList<>(equation(balancing, moments));
    lines.addAll(result);
    lines.add(check);
    sketch.step(words.text("lever.sum"), lines);
    return Plan.layered(sketch.scene())
        .titled(words.text("title.lever"), words.language(), result.toArray(String[]::new));
  }

  private List<String> result(Lever sums) {
    String force = signed(sums.balancing().action());
    List<String> lines = new ArrayList<>();
    lines.add(sums.force() < 0 ? words.text("lever.against", force) : force);
    Action acting = state.balance().acting();
    if (acting.isCouple()) {
      Quantity moment = new Quantity(words.symbol(acting), Math.abs(sums.moment()), Unit.MOMENT);
      lines.add(
          Wording.turning(moment.text().text(words.language()), sums.moment(), words.language()));
    }
    return lines;
  }

  private Moment force(Lever.Term term, boolean known) {
    Action action = term.action();
    Vec at = lever.at(term.velocity());
    double mm = at.cross(action.direction());
    Optional<String> letter = lever.letter(action.link(), term.velocity());
    boolean square = letter.isPresent() && Math.abs(at.unit().dot(action.direction())) < 1e-9;
    String arm = square ? "(p" + letter.get() + ")" : "h_{" + words.index(action) + "}";
    List<String> lines = new ArrayList<>(known ? List.of(signed(action)) : List.of());
    lines.add(millimetres(arm, mm));
    sketch.step(words.text(known ? "lever.force" : "lever.balancing", words.vector(action)), lines);
    arrows.add(action, at);
    if (!square) {
      Tag tag = Tag.value("h_" + action.id(), action.link(), millimetres(arm, mm));
      arms.add(() -> arrows.arm(Vec.ZERO, at, action.direction(), arm, tag));
    }
    return action.value() < 0
        ? new Moment("|" + words.symbol(action) + "|", -action.value(), arm, -mm)
        : new Moment(words.symbol(action), action.value(), arm, mm);
  }

  private Moment couple(Lever.Term term) {
    Action action = term.action();
    Optional<TurnedPlan.Ends> found = lever.ends(action.link());
    if (found.isEmpty()) {
      return bare(term);
    }
    TurnedPlan.Ends ends = found.get();
    double length = ends.onLink().length();
    double force = Math.abs(action.value()) / length;
    Vec direction = ends.onLink().unit().left().times(Math.signum(action.value()));
    Vec first = lever.at(ends.first().value());
    Vec second = lever.at(ends.second().value());
    String index = "_{" + words.index(action) + "}";
    String arm = "(" + ends.first().letter() + ends.second().letter() + ")";
    double mm = second.minus(first).cross(direction);
    String value =
        String.join(
            " = ",
            "F′" + index,
            "F″" + index,
            words.symbol(action) + "/" + ends.length(),
            words.number(Math.abs(action.value())) + "/" + words.number(length),
            Unit.FORCE.of(force, Quantity.DIGITS).text(words.language()));
    sketch.step(
        words.text("lever.couple", words.symbol(action)), List.of(value, millimetres(arm, mm)));
    Pen pen = Pen.VECTOR.width(0.3);
    arrows.force(
        along(action, direction.negated()),
        first,
        "~{F}′" + index,
        pen,
        Tag.value(action.id() + ".1", action.link(), value));
    arrows.force(
        along(action, direction),
        second,
        "~{F}″" + index,
        pen,
        Tag.value(action.id() + ".2", action.link(), value));
    return new Moment("F′" + index, force, arm, mm);
  }

  /** A moment on a link that has a single point stays a moment, whose “arm” is ω/μ. */
  private Moment bare(Lever.Term term) {
    Action action = term.action();
    double factor = lever.sense() * lever.scale().mm(term.omega());
    String arm = "(ω_{" + action.link() + "}/μ_{v})";
    sketch.step(
        words.text("lever.moment", words.symbol(action), arm), List.of(words.value(action)));
    Action turned =
        new Action(
            action.kind(),
            action.id(),
            action.symbol(),
            action.link(),
            action.point(),
            action.at(),
            Vec.ZERO,
            action.value() * Math.signum(factor));
    arrows.couple(turned, lever.at(term.velocity()));
    return new Moment(words.symbol(action), action.value(), arm, factor);
  }

  private static Action along(Action couple, Vec direction) {
    return new Action(
        couple.kind(), couple.id(), couple.symbol(), couple.link(), "", couple.at(), direction, 1);
  }

  private List<String> equation(Moment balancing, List<Moment> moments) {
    StringBuilder symbols = new StringBuilder();
    StringBuilder numbers = new StringBuilder();
    Words.append(symbols, balancing.mm() < 0, balancing.force() + "·" + balancing.arm());
    Words.append(numbers, balancing.mm() < 0, balancing.force() + "·" + length(balancing.mm()));
    for (Moment moment : moments) {
      boolean negative = moment.value() * moment.mm() < 0;
      Words.append(symbols, negative, moment.force() + "·" + moment.arm());
      Words.append(
          numbers, negative, words.number(Math.abs(moment.value())) + "·" + length(moment.mm()));
    }
    return List.of(symbols + " = 0", numbers + " = 0");
  }

  private String signed(Action action) {
    return new Quantity(words.symbol(action), action.value(), action.unit())
        .text()
        .text(words.language());
  }

  private String millimetres(String arm, double mm) {
    String unit = arm.contains("μ") ? "" : " " + Unit.MILLIMETRE.symbol().text(words.language());
    return arm + " = " + length(mm) + unit;
  }

  private String length(double mm) {
    return Numbers.trimmed(Math.abs(mm), 2, words.language());
  }
}
