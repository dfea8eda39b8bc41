package org.assur.cli;

import java.util.function.Function;
import org.assur.base.Table;
import org.assur.kinematics.Kinematics;
import org.assur.kinematics.Motion;
import org.assur.kinematics.MotionTable;

/** {@code assur motion}. */
final class MotionCommand extends RowsCommand {
  @Override
  Function<Motion, Table> tables(Kinematics kinematics) {
    return MotionTable::of;
  }
}
