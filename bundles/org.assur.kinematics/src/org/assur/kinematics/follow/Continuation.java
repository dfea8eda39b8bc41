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

  /**
   * It is decided too once the determinant is this part of what it lately was. That comes first
   * where an earlier link turns back, and nearer to it rounding would hide which curve is which.
   */
  private static final double FAINT = 2e-5;

  /** How far back "lately" reaches, in grains. */
  private static final double LATELY = 30;

  /** The leap starts at least this far before a change point, in grains. */
  private static final double LEAP = 0.25;

  /** It starts at most this far before, to clear a second change point as well. */
  private static final double LONGEST_LEAP = 4;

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
      boolean faint = distance < LEAP * grain && Math.abs(last.determinant) < faint(knots);
      if (!decided && (faint || Math.min(distance, 64 * step) < DECIDE * grain)) {
        decided = true;
        double ahead = faint ? distance : Math.min(distance, DECIDE * grain);
        if (leap(knots, last.q + direction * ahead, end)) {
          step = LEAP * grain;
          continue;
        }
      }
      if (step < Math.max(FINEST * grain, 4 * Math.ulp(last.q))) {
        return new Limit(loops, Limit.Kind.LOCKED, last.q, last.q, upstream.reach());
      }
      double sample = nextSample(last.q, direction);
      double q = Math.abs(sample - last.q) <= step ? sample : last.q + direction * step;
      Knot next = advance(last, q, 0.02);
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

  /**
   * How far ahead the determinant would vanish, along a line or a parabola through its last values.
   */
  private static double toSingular(List<Knot> knots) {
    Knot last = last(knots);
    Knot before = knots.get(Math.max(0, knots.size() - 2));
    double ratio = before.determinant / last.determinant;
    double step = Math.abs(last.q - before.q);
    double line = ratio > 1 ? step / (ratio - 1) : Double.POSITIVE_INFINITY;
    if (knots.size() < 3) {
      return line;
    }
    Knot first = knots.get(knots.size() - 3);
    double earlier = (ratio - first.determinant / last.determinant) / Math.abs(before.q - first.q);
    double bend = ((1 - ratio) / step - earlier) / Math.abs(last.q - first.q);
    double slope = (1 - ratio) / step + bend * step;
    return bend < 0 ? Math.min(line, 2 / (Math.sqrt(slope * slope - 4 * bend) - slope)) : line;
  }

  private double faint(List<Knot> knots) {
    double largest = 0;
    for (Knot knot : knots.subList(behind(knots, last(knots).q, LATELY), knots.size())) {
      largest = Math.max(largest, Math.abs(knot.determinant));
    }
    return FAINT * largest;
  }

  /** The index of the last knot that lies so many grains from q, or else of the first. */
  private int behind(List<Knot> knots, double q, double grains) {
    int index = knots.size() - 1;
    while (index > 0 && Math.abs(knots.get(index).q - q) < grains * grain) {
      index--;
    }
    return index;
  }

  private boolean leap(List<Knot> knots, double singular, double end) {
    for (double run = LEAP; run <= LONGEST_LEAP; run *= 2) {
      int from = behind(knots, singular, run);
      boolean firm = from == 0 || Math.abs(knots.get(from).determinant) > 10 * faint(knots);
      if (firm && leap(knots, from, singular, end)) {
        return true;
      }
    }
    return false;
  }

  private boolean leap(List<Knot> knots, int from, double singular, double end) {
    Knot before = knots.get(from);
    Knot last = last(knots);
    double[] expected = new double[before.slope.length];
    Arrays.setAll(expected, i -> before.slope[i] + (last.q - before.q) * before.bend[i]);
    if (!(Knot.distance(expected, last.slope) < 0.05 * Newton.largest(before.slope))) {
      return false;
    }
    double mirror = 2 * singular - before.q;
    boolean cut = (end - mirror) * (end - before.q) < 0;
    Knot after = advance(before, cut ? end : mirror, 0.1);
    if (after == null
        || (!cut && Math.abs(after.determinant) < 0.4 * Math.abs(before.determinant))) {
      return false;
    }
    knots.subList(from + 1, knots.size()).clear();
    knots.add(after);
    changePoints.add(singular);
    return true;
  }

  /** The knot at q, if the guess from the given one misses it by less than a part of the way. */
  private @Nullable Knot advance(Knot from, double q, double miss) {
    double[] guess = from.ahead(q);
    Knot next = solve(q, guess);
    double move =
        Math.max(
            Knot.distance(guess, from.pose), Math.abs(q - from.q) * Newton.largest(from.slope));
    boolean near =
        next != null
            && move < 0.25 * (loops.size() + Newton.largest(from.pose))
            && Knot.distance(guess, next.pose) <= miss * move + 1e-7 * loops.size();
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
