package org.assur.plans.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.assur.base.Language;
import org.assur.base.Vec;
import org.assur.drawing.Box;
import org.assur.drawing.Colour;
import org.assur.drawing.Geometry;
import org.assur.drawing.Label;
import org.assur.drawing.Layer;
import org.assur.drawing.Pen;
import org.assur.drawing.Scale;
import org.assur.drawing.Shape;
import org.assur.drawing.Sketch;
import org.assur.drawing.Style;
import org.assur.drawing.Tag;
import org.assur.plans.construction.Construction;
import org.assur.plans.construction.Image;
import org.assur.plans.construction.Order;
import org.assur.plans.construction.Spot;
import org.assur.plans.construction.Term;
import org.assur.plans.construction.Wording;

/** The marks that a plan is made of: letters, vectors, construction lines and similar figures. */
final class Strokes {
  /** How far a construction line runs past its segment, in millimetres. */
  private static final double OVERRUN = 7;

  /** A shorter vector has no room for its symbol, and is known by its two letters. */
  private static final double NAMED = 9;

  private static final Style SYMBOL = Style.LABEL.size(3.5);
  private static final Style MARK = Style.SMALL.size(2.8).colour(Colour.GREY);
  private static final Pen RULED = Pen.THIN.width(0.18).colour(Colour.GREY);

  private final Sketch sketch;
  private final Order order;
  private final Scale scale;
  private final Language language;
  private final IntFunction<Colour> colours;
  private final Vec middle;
  private final Map<String, Term> unseen = new LinkedHashMap<>();

  Strokes(
      Sketch sketch,
      Construction plan,
      Scale scale,
      Language language,
      IntFunction<Colour> colours) {
    this.sketch = sketch;
    this.order = plan.order();
    this.scale = scale;
    this.language = language;
    this.colours = colours;
    middle = Box.of(plan.images().stream().map(this::at).toList()).centre();
  }

  Vec at(Image image) {
    return scale.mm(image.value());
  }

  /** The terms that were too short to draw. */
  List<Term> unseen() {
    return List.copyOf(unseen.values());
  }

  void pole(Image pole) {
    sketch.tag(Tag.NONE).dot(Vec.ZERO, Colour.INK);
    letter(pole);
  }

  void letter(Image image) {
    Spot spot = image.spot();
    sketch.tag(
        spot == null || spot.name().isEmpty() ? Tag.NONE : Tag.point(spot.name(), spot.link()));
    Vec at = at(image);
    if (at.length() >= Sketch.COINCIDENT) {
      sketch.addOnTop(new Shape.Arc(at, 0.4, 0, 360, Pen.THIN.width(0), Colour.INK));
    }
    Vec outwards = at.minus(middle);
    sketch.label(Label.at(at, image.letter(), Style.LABEL).prefer(outwards).sharing());
  }

  /** A vector from the pole; that of a mere mass centre is lighter, and has no symbol. */
  void absolute(Term term, boolean main) {
    vector(term, main ? 0.6 : 0.3, main);
    letter(term.to());
  }

  void term(Term term) {
    vector(term, 0.35, true);
  }

  /** The line of an unknown term, with its direction written at the free end. */
  void line(Term term) {
    Vec from = at(term.from());
    Vec to = at(term.to());
    boolean tiny = from.distance(to) < Sketch.COINCIDENT;
    Vec along = term.line();
    if (along.dot(tiny ? to.minus(middle) : to.minus(from)) < 0) {
      along = along.negated();
    }
    Vec end = to.plus(along.times(tiny ? 2 * OVERRUN : OVERRUN + 3));
    sketch.tag(Tag.NONE).line(from.minus(along.times(OVERRUN / 2)), end, RULED);
    sketch.label(Label.at(end, term.mark().text(language), MARK).clearance(0.6).prefer(along));
  }

  /** A side of a link's image. */
  void side(Image from, Image to, int link, Tag tag) {
    if (at(from).distance(at(to)) >= Sketch.COINCIDENT) {
      sketch.tag(tag).line(at(from), at(to), Pen.THIN.width(0.3).colour(colours.apply(link)));
    }
  }

  /** Tints the inside of a link's image. */
  void figure(List<Image> images, int link) {
    List<Vec> hull = Geometry.hull(images.stream().map(this::at).toList(), Sketch.COINCIDENT);
    if (hull.size() > 2) {
      Pen none = Pen.THIN.width(0).layer(Layer.BACKGROUND);
      sketch.tag(Tag.NONE).polygon(hull, none, colours.apply(link).tint(0.1));
    }
  }

  Tag tag(Term term) {
    return Tag.value(id(term.symbol()), term.link(), Wording.value(term, order).text(language));
  }

  /** A symbol as files carry it: {@code a_BA^n}. */
  static String id(String symbol) {
    return symbol.replaceAll("[{} ]", "");
  }

  private void vector(Term term, double width, boolean named) {
    Vec from = at(term.from());
    Vec to = at(term.to());
    double length = from.distance(to);
    if (length < Sketch.COINCIDENT && named) {
      unseen.putIfAbsent(term.symbol(), term);
    }
    Colour colour = colours.apply(term.link());
    sketch.tag(tag(term)).arrow(from, to, Pen.VECTOR.width(width).colour(colour));
    if (named && length >= NAMED * term.symbols().size()) {
      Vec outwards = Geometry.between(from, to, 0.5).minus(middle);
      sketch.label(
          Label.along(from, to, Wording.barred(term), SYMBOL.colour(colour)).prefer(outwards));
    }
  }
}
