package org.assur.drawing;

/** The kinds of line, after GOST 2.303. */
public enum Dash {
  SOLID,
  DASHED,
  /** Axes and centre lines. */
  CHAIN,
  /** Extreme positions. */
  DOUBLE_DOT;

  /** The lengths of dashes and gaps in turn, in millimetres; none for a solid line. */
  public double[] pattern() {
    return switch (this) {
      case SOLID -> new double[0];
      case DASHED -> new double[] {2.5, 1.2};
      case CHAIN -> new double[] {8, 1.3, 0.4, 1.3};
      case DOUBLE_DOT -> new double[] {8, 1.1, 0.4, 1.1, 0.4, 1.1};
    };
  }

  /** The pattern as graphics libraries take it. */
  public float[] floats() {
    double[] pattern = pattern();
    float[] floats = new float[pattern.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) pattern[i];
    }
    return floats;
  }
}
