package org.assur.kinematics;

import org.assur.base.Vec;

/** A link over the rows of a motion. The arrays are shared: read them, never write them. */
@SuppressWarnings("ArrayRecordComponent")
public record LinkTrack(
    PointTrack origin, double[] cos, double[] sin, double[] omega, double[] epsilon) {
  /** In degrees, from −180 to 180. */
  public double angle(int row) {
    return Math.toDegrees(Math.atan2(sin[row] + 0.0, cos[row]));
  }

  public LinkState state(int row) {
    return new LinkState(origin.state(row), new Vec(cos[row], sin[row]), omega[row], epsilon[row]);
  }

  /** The track of the link's point with given coordinates in its own axes. */
  public PointTrack point(Vec local) {
    if (local.x() == 0 && local.y() == 0) {
      return origin;
    }
    double[][] c = new double[6][cos.length];
    PointTrack track = new PointTrack(c[0], c[1], c[2], c[3], c[4], c[5]);
    carry(local, track, 0, cos.length);
    return track;
  }

  /** Writes some rows of a point's track: r = R·local, v = v₀ + ω r⊥, a = a₀ + ε r⊥ − ω²r. */
  public void carry(Vec local, PointTrack into, int from, int to) {
    double lx = local.x();
    double ly = local.y();
    for (int i = from; i < to; i++) {
      double rx = lx * cos[i] - ly * sin[i];
      double ry = lx * sin[i] + ly * cos[i];
      double w = omega[i];
      into.x()[i] = origin.x()[i] + rx;
      into.y()[i] = origin.y()[i] + ry;
      into.vx()[i] = origin.vx()[i] - w * ry;
      into.vy()[i] = origin.vy()[i] + w * rx;
      into.ax()[i] = origin.ax()[i] - epsilon[i] * ry - w * w * rx;
      into.ay()[i] = origin.ay()[i] + epsilon[i] * rx - w * w * ry;
    }
  }
}
