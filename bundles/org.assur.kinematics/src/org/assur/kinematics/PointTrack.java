package org.assur.kinematics;

import org.assur.base.Vec;

/** A point over the rows of a motion. The arrays are shared: read them, never write them. */
@SuppressWarnings("ArrayRecordComponent")
public record PointTrack(
    double[] x, double[] y, double[] vx, double[] vy, double[] ax, double[] ay) {
  public PointState state(int row) {
    return new PointState(
        new Vec(x[row], y[row]), new Vec(vx[row], vy[row]), new Vec(ax[row], ay[row]));
  }
}
