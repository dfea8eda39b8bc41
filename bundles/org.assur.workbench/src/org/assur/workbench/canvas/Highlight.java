package org.assur.workbench.canvas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.assur.base.Vec;
import org.assur.drawing.Colour;
import org.assur.drawing.Item;
import org.assur.drawing.Pen;
import org.assur.drawing.Scene;
import org.assur.drawing.Shape;
import org.assur.drawing.Sketch;
import org.assur.drawing.Tag;

/** How a selection looks on the screen. */
final class Highlight {
  private static final double HALO = 1.3;

  private Highlight() {}

  /** Lines get a marker's stroke. Points get a disc just under them, which no block can hide. */
  static Scene of(Scene scene, Predicate<Item> chosen) {
    List<Item> items = new ArrayList<>();
    Predicate<Item> marked =
        item ->
            item.tag().kind() == Tag.Kind.POINT
                && item.shape() instanceof Shape.Arc
                && chosen.test(item);
    Set<Vec> done = new HashSet<>();
    for (Item item : scene.highlighted(chosen.and(marked.negate())).items()) {
      if (marked.test(item) && item.shape() instanceof Shape.Arc arc && done.add(arc.centre())) {
        Sketch disc = new Sketch();
        disc.circle(
            arc.centre(), arc.radius() + HALO, Pen.THIN.width(0), Colour.SELECTED.tint(0.7));
        items.addAll(disc.unlabelled().items());
      }
      items.add(item);
    }
    return new Scene(items, scene.steps(), scene.scales());
  }
}
