package org.assur.kinematics.follow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assur.kinematics.solve.Loops;
import org.assur.kinematics.solve.Newton;
import org.assur.kinematics.solve.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Follows a general group from its start pose, in steps that cannot skip a singular position.
 *
 * <p>A step goes at most a quarter of the way to where the determinant would vanish, and counts
 * only if Newton's method barely moves the guess and the determinant keeps its sign. So the steps
 * close in on any singular position. If the rates stay bounded there, it is a change point, and the
 * march leaps over it along the same smooth curve. If they grow, it is a limit.
 */
final class Continuation {
  /** This near a singular position, in grains, its kind is decided. */
  private static final double DECIDE = 5e-4;

  /** The leap starts about this far before a change point, in grains. */
  private static final double LEAP = 0.25;

  /** A limit is located to this step, in grains. */
  private static final double FINEST = 1e-9;

  private final Loops loops;
  private final Upstream upstream;
  private final Newton newton;
  private final double grain;
  private final List<Double> changePoints = new ArrayList<>();
  private final List<Double> crowded = new ArrayList<>();

  Continuation(Loops loops, Upstream upstream) {
    this.loops = loops;
    this.upstream = upstream;
    newton = new Newton(loops);
    grain = upstream.grid.grain;
  }

  /** Null if the pose is singular, so that no motion can be told from it. */
  @Nullable Course follow(double[] pose) {
    Knot start = solve(upstream.start(), pose);
    if (start == null) {
      return null;
    }
    List<Knot> knots = new ArrayList<>(List.of(start));
    Limit low = march(knots, upstream.reach().from());
    Collections.reverse(knots);
    List<Knot> ahead = new ArrayList<>(List.of(start));
    Limit high = march(ahead, upstream.reach().to());
    knots.addAll(ahead.subList(1, ahead.size()));
    if (knots.size() == 1 && low != null && high != null) {
      return null;
    }
    Collections.sort(changePoints);
    return new Course(stage(loops, knots), changePoints, crowded, low, high);
  }

  private static Stage stage(Loops loops, List<Knot> knots) {
    double[] places = knots.stream().mapToDouble(knot -> knot.q).toArray();
    return (block, from, to) -> {
      Newton solver = new Newton(loops);
      for (int row = from; row < to; row++) {
        double q = block.q()[row];
        int found = Arrays.binarySearch(places, q);
        int next = Math.min(places.length - 1, Math.max(1, found < 0 ? -found - 1 : found));
        double[] guess =
            next == 0 ? knots.get(0).pose : knots.get(next - 1).towards(knots.get(next), q);
        double[] pose = guess.clone();
        solver.attach(block, row);
        if (!solver.close(pose, 8)) {
          // Only on a singular position itself, where the guess is better than Newton's method.
          pose = guess;
          solver.close(pose, 0);
        }
        solver.write(pose, block, row);
      }
    };
  }

  private @Nullable Limit march(List<Knot> knots, double end) {
    int direction = end < upstream.start() ? -1 : 1;
    double step = grain / 64;
    boolean decided = false;
    while (last(knots).q != end) {
      Knot last = last(knots);
      double distance = toSingular(knots);
      step = Math.min(step, distance / 4);
      decided &= distance < LEAP * grain;
      if (!decided && Math.min(distance, 64 * step) < DECIDE * grain) {
        decided = true;
        if (leap(knots, last.q + direction * Math.min(distance, DECIDE * grain), end)) {
          step = LEAP * grain;
          continue;
        }
      }
      if (step < Math.max(FINEST * grain, 4 * Math.ulp(last.q))) {
        return new Limit(loops, Limit.Kind.LOCKED, last.q, last.q, upstream.reach());
      }
      double sample = nextSample(last.q, direction);
      double q = Math.abs(sample - last.q) <= step ? sample : last.q + direction * step;
      Knot next = advance(last, q);
      if (next == null || !(next.determinant * last.determinant > 0)) {
        step = Math.abs(q - last.q) / 2;
        continue;
      }
      if (distance < 2 * upstream.grid.step) {
        crowded.add(q);
      }
      knots.add(next);
      step = Math.min(2 * step, 2 * upstream.grid.step);
    }
    return null;
  }

  private double nextSample(double q, int direction) {
    double[] samples = upstream.block.q();
    int found = Arrays.binarySearch(samples, q);
    return samples[found >= 0 ? found + direction : -found - 1 + Math.min(0, direction)];
  }

  /** How far ahead the determinant would vanish, if it went on as over the last step. */
  private static double toSingular(List<Knot> knots) {
    Knot last = last(knots);
    Knot before = knots.get(Math.max(0, knots.size() - 2));
    double ratio = before.determinant / last.determinant;
    return ratio > 1 ? Math.abs(last.q - before.q) / (ratio - 1) : Double.POSITIVE_INFINITY;
  }

  private boolean leap(List<Knot> knots, double singular, double end) {
    int from = knots.size() - 1;
    while (from > 0 && Math.abs(knots.get(from).q - singular) < LEAP * grain) {
      from--;
    }
    Knot before = knots.get(from);
    Knot last = last(knots);
    double[] expected = new double[before.slope.length];
    Arrays.setAll(expected, i -> before.slope[i] + (last.q - before.q) * before.bend[i]);
    if (!(Knot.distance(expected, last.slope) < 0.05 * Newton.largest(before.slope))) {
      return false;
    }
    double mirror = 2 * singular - before.q;
    Knot after = advance(before, (end - mirror) * (end - before.q) < 0 ? end : mirror);
    if (after == null) {
      return false;
    }
    knots.subList(from + 1, knots.size()).clear();
    knots.add(after);
    changePoints.add(singular);
    return true;
  }

  /** The knot at q, if it lies on the curve that goes through the given one. */
  private @Nullable Knot advance(Knot from, double q) {
    double[] guess = from.ahead(q);
    Knot next = solve(q, guess);
    double move = Knot.distance(guess, from.pose);
    boolean near =
        next != null
            && move < 0.25 * (loops.size() + Newton.largest(from.pose))
            && Knot.distance(guess, next.pose) <= 0.02 * move + 1e-7 * loops.size();
    return near ? next : null;
  }

  private @Nullable Knot solve(double q, double[] guess) {
    int row = Arrays.binarySearch(upstream.block.q(), q);
    newton.attach(row >= 0 ? upstream.block : upstream.at(q), Math.max(0, row));
    double[] pose = guess.clone();
    if (!newton.close(pose, 8)) {
      return null;
    }
    Knot knot = new Knot(q, pose, newton, upstream.plan.drive().scale());
    return Double.isFinite(Newton.largest(knot.bend)) ? knot : null;
  }

  private static Knot last(List<Knot> knots) {
    return knots.get(knots.size() - 1);
  }
}
