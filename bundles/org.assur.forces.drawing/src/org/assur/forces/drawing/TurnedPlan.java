package org.assur.forces.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assur.base.Vec;
import org.assur.drawing.Colour;
import org.assur.drawing.Geometry;
import org.assur.drawing.Layer;
import org.assur.drawing.Pen;
import org.assur.drawing.Scale;
import org.assur.drawing.Shape;
import org.assur.drawing.Sketch;
import org.assur.drawing.Style;
import org.assur.drawing.Tag;
import org.assur.drawing.scheme.Symbols;
import org.assur.forces.Lever;
import org.assur.model.topology.Topology;
import org.assur.plans.construction.Construction;
import org.assur.plans.construction.Figure;
import org.assur.plans.construction.Image;
import org.assur.plans.construction.Spot;
import org.assur.plans.construction.Step;
import org.assur.plans.construction.Term;

/**
 * A velocity plan turned 90°, as a rigid lever on a pivot at its pole.
 *
 * @param sense 1 if it is turned clockwise, −1 if counter-clockwise
 */
record TurnedPlan(Construction plan, Scale scale, int sense) {
  /** Two points of a link, far enough apart to carry a couple. */
  record Ends(Image first, Image second) {
    Vec onLink() {
      return spot(second).at().minus(spot(first).at());
    }

    /** The direction of the force at the second point, in a couple of some moment. */
    Vec force(double moment) {
      return onLink().unit().left().times(Math.signum(moment));
    }

    String length() {
      return "l_{" + spot(first).index() + spot(second).index() + "}";
    }
  }

  Vec at(Vec velocity) {
    return scale.mm(velocity).left().times(-sense);
  }

  /** The letter of a force's point, if its arm is the whole segment from the pole to there. */
  Optional<String> squareAt(Lever.Term term) {
    Vec at = at(term.velocity());
    boolean square = at.length() > 0 && Math.abs(at.unit().dot(term.action().direction())) < 1e-9;
    return images(term.action().link()).stream()
        .filter(image -> square && at(image.value()).distance(at) < 1e-6)
        .map(Image::letter)
        .findFirst();
  }

  /** Where a couple on a link is put: on the link itself, or on the one that it turns with. */
  Optional<Ends> ends(int link) {
    List<Image> images = images(link);
    Ends widest = null;
    double length = 1e-6;
    for (int i = 0; i < images.size(); i++) {
      for (Image second : images.subList(i + 1, images.size())) {
        Ends ends = new Ends(images.get(i), second);
        if (ends.onLink().length() > length * (1 + 1e-9)) {
          widest = ends;
          length = ends.onLink().length();
        }
      }
    }
    Optional<Ends> carrier =
        plan.steps()
            .filter(Step.Rate.class::isInstance)
            .map(Step.Rate.class::cast)
            .filter(rate -> rate.link() == link && rate.carrier() > 0 && rate.formula() == null)
            .findFirst()
            .flatMap(rate -> ends(rate.carrier()));
    return carrier.isPresent() ? carrier : Optional.ofNullable(widest);
  }

  void draw(Sketch sketch, Topology topology) {
    for (Figure figure : plan.figures()) {
      Colour colour = Colour.of(topology.body(figure.link()).orElseThrow());
      List<Vec> points = images(figure.link()).stream().map(image -> at(image.value())).toList();
      List<Vec> hull = Geometry.hull(points, Sketch.COINCIDENT);
      sketch.tag(Tag.link(figure.link()));
      if (hull.size() > 2) {
        sketch.polygon(hull, Pen.THIN.width(0).layer(Layer.BACKGROUND), colour.tint(0.1));
      }
      if (hull.size() > 1) {
        List<Vec> outline = new ArrayList<>(hull);
        outline.addAll(hull.subList(0, hull.size() > 2 ? 1 : 0));
        sketch.polyline(outline, Pen.MAIN.width(0.6).colour(colour));
      }
    }
    plan.steps()
        .filter(Step.Crossed.class::isInstance)
        .map(Step.Crossed.class::cast)
        .flatMap(step -> List.of(step.first().last(), step.second().last()).stream())
        .filter(term -> term.kind() == Term.Kind.SLIDING)
        .forEach(term -> tie(sketch, topology, term.from(), term.to(), term.link()));
    Symbols.support(sketch.tag(Tag.NONE), Vec.ZERO, behind());
    sketch.point(Vec.ZERO, plan.pole().letter(), Style.LABEL);
    for (Image image : plan.images()) {
      Spot spot = image.spot();
      if (spot != null && spot.role() != Spot.Role.SPECIAL) {
        point(sketch, topology, image, spot);
      }
    }
    sketch
        .tag(Tag.NONE)
        .addOnTop(new Shape.Arc(Vec.ZERO, 1.2, 0, 360, Pen.MAIN.width(0.4), Colour.PAPER));
  }

  /** Down, up, left or right of the pole: whichever the lever leaves most free. */
  private Vec behind() {
    ToDoubleFunction<Vec> nearness =
        way ->
            plan.images().stream()
                .map(image -> at(image.value()))
                .filter(point -> point.length() >= Sketch.COINCIDENT)
                .mapToDouble(point -> point.unit().dot(way))
                .max()
                .orElse(0);
    return Stream.of(Vec.Y.negated(), Vec.Y, Vec.X.negated(), Vec.X)
        .min(Comparator.comparingDouble(nearness))
        .orElseThrow();
  }

  private void point(Sketch sketch, Topology topology, Image image, Spot spot) {
    Vec at = at(image.value());
    if (spot.role() == Spot.Role.NAMED) {
      tie(sketch, topology, plan.pole(), image, spot.link());
    }
    // The guide's and the block's points under a hinge carry no load, and would only crowd it.
    boolean twin =
        spot.role() == Spot.Role.UNDER
            && plan.images().stream()
                .anyMatch(other -> !other.equals(image) && other.value().equals(image.value()));
    if (!twin) {
      sketch.tag(spot.name().isEmpty() ? Tag.NONE : Tag.point(spot.name(), spot.link()));
      sketch.addOnTop(new Shape.Arc(at, 0.6, 0, 360, Pen.THIN.width(0), Colour.INK));
      sketch.point(at, image.letter(), Style.LABEL);
    }
  }

  private void tie(Sketch sketch, Topology topology, Image from, Image to, int link) {
    if (at(from.value()).distance(at(to.value())) >= Sketch.COINCIDENT) {
      Pen pen = Pen.MAIN.width(0.35).colour(Colour.of(topology.body(link).orElseThrow()));
      sketch.tag(Tag.link(link)).line(at(from.value()), at(to.value()), pen);
    }
  }

  private List<Image> images(int link) {
    List<Image> images = new ArrayList<>();
    plan.figures().stream()
        .filter(one -> one.link() == link)
        .forEach(one -> images.addAll(one.images()));
    images.removeIf(image -> spot(image).role() == Spot.Role.SPECIAL);
    return images;
  }

  private static Spot spot(Image image) {
    return Objects.requireNonNull(image.spot());
  }
}
