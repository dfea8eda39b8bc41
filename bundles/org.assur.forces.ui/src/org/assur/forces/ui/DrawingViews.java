package org.assur.forces.ui;

import org.assur.forces.drawing.ForcesDrawing;
import org.assur.forces.drawing.LeverDrawing;
import org.assur.plans.ui.DrawingView;

/** The live drawings of the force analysis. */
public final class DrawingViews {
  private DrawingViews() {}

  /** The loaded groups with their force polygons. */
  public static final class Polygons extends DrawingView {
    public Polygons() {
      super(new ForcesDrawing());
    }
  }

  /** Zhukovsky's lever. */
  public static final class Lever extends DrawingView {
    public Lever() {
      super(new LeverDrawing());
    }
  }
}
