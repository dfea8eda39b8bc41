package org.assur.workbench.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.assur.drawing.Colour;
import org.assur.drawing.Item;
import org.assur.drawing.Pen;
import org.assur.drawing.Scene;
import org.assur.drawing.Shape;
import org.assur.drawing.Sketch;
import org.assur.drawing.Tag;

/** How a selection looks on the screen. */
final class Highlight {
  private static final double HALO = 2.2;

  private Highlight() {}

  /** Lines get a marker's stroke. Around a hinge that is too thin to see, so points get a disc. */
  static Scene of(Scene scene, Predicate<Item> chosen) {
    Sketch discs = new Sketch();
    for (Item item : scene.items()) {
      if (item.tag().kind() == Tag.Kind.POINT
          && item.shape() instanceof Shape.Arc arc
          && chosen.test(item)) {
        discs.circle(
            arc.centre(), arc.radius() + HALO, Pen.THIN.width(0), Colour.SELECTED.tint(0.7));
      }
    }
    List<Item> items = new ArrayList<>(discs.unlabelled().items());
    items.addAll(scene.highlighted(chosen).items());
    return new Scene(items, scene.steps(), scene.scales());
  }
}
