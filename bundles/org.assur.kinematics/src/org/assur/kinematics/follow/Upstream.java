package org.assur.kinematics.follow;

import java.util.Arrays;
import java.util.List;
import org.assur.kinematics.Reach;
import org.assur.kinematics.solve.Block;
import org.assur.kinematics.solve.Plan;
import org.assur.kinematics.solve.Stage;
import org.jspecify.annotations.Nullable;

/** The stages before some closure, already followed: on the grid, and at any other q. */
final class Upstream {
  /** Rows that pass through all stages together, so that they stay in the processor's cache. */
  private static final int CHUNK = 512;

  final Plan plan;
  final Grid grid;
  final Block block;
  private final List<Stage> stages;
  private final int count;
  private @Nullable Block probe;

  /** The stages may be added to later; only those that are there now count. */
  Upstream(Plan plan, List<Stage> stages, Grid grid, Block block) {
    this.plan = plan;
    this.stages = stages;
    this.grid = grid;
    this.block = block;
    count = stages.size();
  }

  static Block solve(List<Stage> stages, Block block) {
    for (int from = 0; from < block.size(); from += CHUNK) {
      for (Stage stage : stages) {
        stage.solve(block, from, Math.min(block.size(), from + CHUNK));
      }
    }
    return block;
  }

  List<Stage> stages() {
    return List.copyOf(stages.subList(0, count));
  }

  double start() {
    return plan.drive().start();
  }

  int startRow() {
    return Arrays.binarySearch(block.q(), start());
  }

  Reach reach() {
    return new Reach(block.q()[0], block.q()[block.size() - 1]);
  }

  /** A block of one row at q, with analogues for rates. The next call overwrites it. */
  Block at(double q) {
    if (probe == null) {
      probe = plan.block(new double[1], 0, plan.analogues());
    }
    probe.q()[0] = q;
    return solve(stages.subList(0, count), probe);
  }
}
