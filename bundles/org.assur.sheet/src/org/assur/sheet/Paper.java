package org.assur.sheet;

import org.assur.drawing.Box;

/** The sizes of sheet, after GOST 2.301. A4 stands upright, and the others lie on their side. */
public enum Paper {
  A1(841, 594),
  A2(594, 420),
  A3(420, 297),
  A4(210, 297);

  private final int width;
  private final int height;

  Paper(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The whole sheet, with its bottom left corner at the origin. */
  public Box box() {
    return new Box(0, 0, width, height);
  }

  /** The frame: 20 mm from the left edge, and 5 mm from the others. */
  public Box frame() {
    return new Box(20, 5, width - 5, height - 5);
  }
}
