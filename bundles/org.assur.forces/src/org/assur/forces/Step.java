package org.assur.forces;

import java.util.List;
import org.assur.base.Vec;

/** One equation of the hand method: the balance of some links, and what it gives. */
public sealed interface Step {
  /** The links whose balance is taken. */
  List<Integer> links();

  /** The unknowns that the step gives, with their values. */
  List<Action> found();

  /**
   * Σ M = 0 about a pole. A term is {@code value() · armAbout(pole)}; those that are zero are left
   * out.
   *
   * @param point the pole's name; empty for the unnamed origin of the step's link
   * @param special whether the pole is a triad's special point, where two legs' lines cross
   * @param unknown a force or a couple
   */
  record Moments(
      List<Integer> links,
      String point,
      Vec pole,
      boolean special,
      List<Action> known,
      Action unknown)
      implements Step {
    @Override
    public List<Action> found() {
      return List.of(unknown);
    }
  }

  /**
   * Σ F = 0: a closed polygon.
   *
   * @param sides head to tail. Known forces that are zero are left out. One unknown comes last; of
   *     two, whose lines are known, one comes first and the other last.
   * @param sums each whole reaction whose two parts are now known; they are neighbouring sides,
   *     whose ids are the sum's with {@code .n} and {@code .t}
   */
  record Polygon(List<Integer> links, List<Action> sides, List<Action> found, List<Action> sums)
      implements Step {}

  /** Three equations for each link, solved together, where no hand method applies. */
  record Simultaneous(List<Integer> links, List<Action> found) implements Step {}
}
