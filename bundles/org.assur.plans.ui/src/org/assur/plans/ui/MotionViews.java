package org.assur.plans.ui;

import org.assur.drawing.scheme.SchemeDrawing;
import org.assur.plans.AccelerationDrawing;
import org.assur.plans.VelocityDrawing;
import org.assur.plans.diagrams.DiagramsDrawing;
import org.assur.plans.positions.PositionsDrawing;

/** The parts that show the drawings of the motion. */
public final class MotionViews {
  private MotionViews() {}

  /** The scheme to scale. */
  public static final class Dimensioned extends DrawingView {
    public Dimensioned() {
      super(new SchemeDrawing());
    }
  }

  /** The plan of positions. */
  public static final class Positions extends DrawingView {
    public Positions() {
      super(new PositionsDrawing());
    }
  }

  /** The kinematic diagrams. */
  public static final class Diagrams extends DrawingView {
    public Diagrams() {
      super(new DiagramsDrawing());
    }
  }

  /** The velocity plan. */
  public static final class Velocities extends DrawingView {
    public Velocities() {
      super(new VelocityDrawing());
    }
  }

  /** The acceleration plan. */
  public static final class Accelerations extends DrawingView {
    public Accelerations() {
      super(new AccelerationDrawing());
    }
  }
}
