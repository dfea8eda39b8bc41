package org.assur.kinematics.follow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.assur.kinematics.Reach;
import org.assur.kinematics.follow.Limit.Kind;
import org.assur.kinematics.solve.Block;
import org.assur.kinematics.solve.Choice;
import org.assur.kinematics.solve.Dyad;
import org.assur.kinematics.solve.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Follows a dyad by watching the margin between its span and each bound.
 *
 * <p>The margin is smooth, so it can fail between two samples only at a minimum, where its slope
 * changes sign. Such a minimum is found as a root. Below zero it is a break, however narrow. At
 * zero it is a change point: the square root in the dyad's position goes through zero there, and
 * the smooth motion goes on with the other sign.
 */
final class DyadScan {
  /** How far before a slider's run to infinity the motion ends, in grains. */
  private static final double SHORT_OF_INFINITY = 1e-6;

  /** A change point this near the start, in grains, is passed already. */
  private static final double AT_START = 1e-6;

  private final Dyad dyad;
  private final Upstream upstream;
  private final Block block;
  private final double[] spans;
  private final double[] slopes;
  private final List<Double> touches = new ArrayList<>();
  private final List<Double> crowded = new ArrayList<>();

  DyadScan(Dyad dyad, Upstream upstream) {
    this.dyad = dyad;
    this.upstream = upstream;
    block = upstream.block;
    spans = new double[block.size()];
    slopes = new double[block.size()];
    double scale = upstream.plan.drive().scale();
    for (int row = 0; row < spans.length; row++) {
      spans[row] = dyad.span(block, row);
      slopes[row] = dyad.slope(block, row) * scale;
    }
  }

  /** Why the dyad does not close at the start, if it does not. */
  @Nullable Limit unclosed() {
    int row = upstream.startRow();
    double start = upstream.start();
    for (Kind side : sides()) {
      double margin = margin(side, spans[row]);
      double tolerance = dyad.tolerance(block, row, bound(side));
      if (!(margin >= -tolerance) || (margin <= tolerance && !dyad.passes(block, row))) {
        return limit(side, start, start);
      }
      boolean stays = margin <= tolerance;
      for (int other = 0; stays && other < spans.length; other++) {
        stays = Math.abs(margin(side, spans[other])) <= tolerance;
      }
      if (stays) {
        return limit(Kind.LOOSE, start, start);
      }
    }
    return null;
  }

  Course follow() {
    Limit low = walk(-1);
    Limit high = walk(1);
    Reach reach = Survey.within(upstream.reach(), low, high);
    touches.removeIf(q -> !reach.contains(q));
    Collections.sort(touches);
    double[] flips =
        touches.stream().filter(q -> flips(q, reach)).mapToDouble(Double::doubleValue).toArray();
    double past = upstream.plan.drive().direction() * AT_START * upstream.grid.grain;
    int sign = startSign() * parity(flips, upstream.start() + past);
    return new Course(stage(dyad, sign, flips), touches, crowded, low, high);
  }

  /** Solves runs of rows that lie between the same two flips. */
  private static Stage stage(Dyad dyad, int sign, double[] flips) {
    if (flips.length == 0) {
      return (rows, from, to) -> dyad.solve(rows, from, to, sign);
    }
    return (rows, from, to) -> {
      int first = from;
      while (first < to) {
        int parity = parity(flips, rows.q()[first]);
        int end = first + 1;
        while (end < to && parity(flips, rows.q()[end]) == parity) {
          end++;
        }
        dyad.solve(rows, first, end, sign * parity);
        first = end;
      }
    };
  }

  private static int parity(double[] flips, double q) {
    int found = Arrays.binarySearch(flips, q);
    return (found < 0 ? -found - 1 : found) % 2 == 0 ? 1 : -1;
  }

  private int startSign() {
    Choice choice = upstream.plan.choice(dyad);
    ToDoubleFunction<Block> misfit = choice.misfit();
    if (misfit == null) {
      return choice.sign();
    }
    Block start = upstream.at(upstream.start());
    dyad.solve(start, 0, 1, 1);
    double plus = misfit.applyAsDouble(start);
    dyad.solve(start, 0, 1, -1);
    return misfit.applyAsDouble(start) < plus ? -1 : 1;
  }

  /** Walks from the start to one end of the grid, or to the first limit. */
  private @Nullable Limit walk(int direction) {
    Kind[] sides = sides();
    for (int row = upstream.startRow(); ; row += direction) {
      int next = row + direction;
      if (next < 0 || next >= spans.length) {
        return null;
      }
      Limit nearest = null;
      for (Kind side : sides) {
        Limit limit = inspect(side, row, next);
        if (limit != null && (nearest == null || direction * (limit.q() - nearest.q()) < 0)) {
          nearest = limit;
        }
      }
      if (nearest != null) {
        crowded.addAll(upstream.grid.around(nearest.edge(), 1e-6 * upstream.grid.grain));
        return nearest;
      }
    }
  }

  private @Nullable Limit inspect(Kind side, int near, int far) {
    double[] q = block.q();
    int left = Math.min(near, far);
    int right = Math.max(near, far);
    int outward = side == Kind.BELOW ? 1 : -1;
    double width = q[right] - q[left];
    double bend = outward * (slopes[right] - slopes[left]) / width;
    double least = Math.min(margin(side, spans[left]), margin(side, spans[right]));
    boolean dips = outward * slopes[left] < 0 && outward * slopes[right] >= 0;
    // Further off than this, the minimum is neither a break nor sharp.
    if (dips && least <= 16 * bend * width * upstream.grid.step) {
      double at = Roots.between(x -> dyad.slope(upstream.at(x), 0), q[left], q[right]);
      Block row = upstream.at(at);
      double margin = margin(side, dyad.span(row, 0));
      double tolerance = dyad.tolerance(row, 0, bound(side));
      if (margin < -tolerance) {
        return crossing(side, q[near], at);
      }
      if (margin > tolerance) {
        crowded.addAll(upstream.grid.around(at, Math.sqrt(2 * margin / bend)));
      } else if (dyad.passes(row, 0)) {
        touches.add(at);
      } else {
        double back = Math.copySign(SHORT_OF_INFINITY * upstream.grid.grain, q[near] - q[far]);
        return limit(side, at, at + back);
      }
    }
    double margin = margin(side, spans[far]);
    return margin >= 0 || margin >= -dyad.tolerance(block, far, bound(side))
        ? null
        : crossing(side, q[near], q[far]);
  }

  private Limit crossing(Kind side, double good, double bad) {
    double q = Roots.last(x -> marginAt(side, x) >= 0, good, bad, 56);
    return limit(side, q, q);
  }

  /** A margin that grows as x² or x⁶ makes the root change sign; one that grows as x⁴ does not. */
  private boolean flips(double touch, Reach reach) {
    Kind side = marginAt(Kind.BELOW, touch) < marginAt(Kind.ABOVE, touch) ? Kind.BELOW : Kind.ABOVE;
    double room =
        reach.to() - touch > touch - reach.from() ? reach.to() - touch : reach.from() - touch;
    double x = Math.copySign(Math.min(upstream.grid.grain / 2, Math.abs(room) / 8), room);
    double growth = marginAt(side, touch + 2 * x) / marginAt(side, touch + x);
    return !(growth > 8 && growth < 32);
  }

  private Kind[] sides() {
    return Double.isFinite(dyad.highest())
        ? new Kind[] {Kind.ABOVE, Kind.BELOW}
        : new Kind[] {Kind.BELOW};
  }

  private double bound(Kind side) {
    return side == Kind.BELOW ? dyad.lowest() : dyad.highest();
  }

  private double margin(Kind side, double span) {
    return side == Kind.BELOW ? span - dyad.lowest() : dyad.highest() - span;
  }

  private double marginAt(Kind side, double q) {
    return margin(side, dyad.span(upstream.at(q), 0));
  }

  private Limit limit(Kind kind, double q, double edge) {
    return new Limit(dyad, kind, q, edge, upstream.reach());
  }
}
