package org.assur.kinematics.solve;

/** A step that has one answer. */
@FunctionalInterface
public non-sealed interface Stage extends Step {
  /** Fills its columns in the rows from {@code from} up to, but without, {@code to}. */
  void solve(Block block, int from, int to);
}
