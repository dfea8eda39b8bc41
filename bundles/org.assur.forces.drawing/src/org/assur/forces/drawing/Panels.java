package org.assur.forces.drawing;

import java.util.ArrayList;
import java.util.List;
import org.assur.drawing.Item;
import org.assur.drawing.Scale;
import org.assur.drawing.Scene;
import org.assur.drawing.Scenes;
import org.assur.drawing.Sketch;
import org.assur.drawing.Step;
import org.assur.plans.plan.Plan;

/** Sketches that stand side by side in one figure and share its steps. */
final class Panels {
  private static final double GAP = 9;

  private final List<Sketch> sketches = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  Sketch add(Sketch sketch) {
    steps.forEach(step -> sketch.step(step.caption(), step.lines()));
    sketches.add(sketch);
    return sketch;
  }

  void step(String caption, List<String> lines) {
    steps.add(new Step(caption, lines));
    sketches.forEach(sketch -> sketch.step(caption, lines));
  }

  /** The panels in rows of at most some width. */
  Scene scene(List<Scale> scales, double width) {
    List<Scene> scenes = new ArrayList<>();
    for (Sketch sketch : sketches) {
      // Without steps of their own, the panels' items keep their numbers when they are joined.
      List<Item> items = Plan.layered(sketch.scene()).items();
      scenes.add(new Scene(items, List.of(), List.of()));
    }
    return new Scene(Scenes.flow(scenes, GAP, width).items(), steps, scales);
  }
}
