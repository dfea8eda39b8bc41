package org.assur.workbench.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/**
 * Rounds what a drag sets to values that a person would type.
 *
 * @param pixel the length of one point of the screen, in metres
 * @param on if not, values are rounded only to what the pointer can tell apart
 * @param magnetic whether a point is drawn into line with others
 */
record Snap(double pixel, boolean on, boolean magnetic) {
  private static final double GRID_PIXELS = 4;
  private static final double MAGNET_PIXELS = 6;
  private static final double MAGNET_DEGREES = 2;

  Snap(double pixel, boolean on) {
    this(pixel, on, on);
  }

  Snap gridOnly() {
    return new Snap(pixel, on, false);
  }

  /** The grid: 1, 2 or 5 times a power of ten. */
  double step() {
    double least = pixel * (on ? GRID_PIXELS : 0.3);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * DoubleStream.of(1, 2, 5).filter(d -> d * power >= least).findFirst().orElse(10);
  }

  double value(double metres) {
    BigDecimal grid = new BigDecimal(step(), new MathContext(1));
    return grid.multiply(BigDecimal.valueOf(Math.round(metres / step()))).doubleValue();
  }

  /** A length on the grid, never zero. */
  double length(double metres) {
    return value(Math.max(step(), metres));
  }

  /** A coordinate in line with the nearest of some others, or else on the grid. */
  double coordinate(double metres, DoubleStream others) {
    return others
        .filter(other -> magnetic && Math.abs(other - metres) <= MAGNET_PIXELS * pixel)
        .boxed()
        .min(Comparator.comparingDouble(other -> Math.abs(other - metres)))
        .orElseGet(() -> value(metres));
  }

  /** Whole degrees, drawn to multiples of 15°. */
  double angle(double degrees) {
    double round = 15 * Math.rint(degrees / 15);
    if (on) {
      return (Math.abs(round - degrees) <= MAGNET_DEGREES ? round : Math.rint(degrees)) + 0.0;
    }
    return Math.rint(degrees * 10) / 10 + 0.0;
  }
}
