package org.assur.forces.solver;

import org.assur.base.Vec;
import org.assur.kinematics.LinkTrack;

/** A force and a moment for each row. NaN marks a row that has no value. */
public final class Wrenches {
  private static final double[] NONE = {};

  final double[] x;
  final double[] y;
  final double[] m;

  /** Zero in every row. */
  public Wrenches(int rows) {
    this(rows, true);
  }

  Wrenches(int rows, boolean withMoment) {
    this(new double[rows], new double[rows], withMoment ? new double[rows] : NONE);
  }

  private Wrenches(double[] x, double[] y, double[] m) {
    this.x = x;
    this.y = y;
    this.m = m;
  }

  /** The same columns, to be written over. */
  Wrenches reused(boolean withMoment) {
    return new Wrenches(x, y, withMoment ? m : NONE);
  }

  public Vec force(int row) {
    return new Vec(x[row], y[row]);
  }

  public double moment(int row) {
    return m.length == 0 ? 0 : m[row];
  }

  public boolean has(int row) {
    return Double.isFinite(x[row] + y[row]);
  }

  public void add(int row, double fx, double fy, double moment) {
    x[row] += fx;
    y[row] += fy;
    m[row] += moment;
  }

  /** Adds a force that acts at (px, py), when these moments are taken about a link's origin. */
  public void addAt(int row, LinkTrack link, double px, double py, double fx, double fy) {
    add(row, fx, fy, (px - link.origin().x()[row]) * fy - (py - link.origin().y()[row]) * fx);
  }

  void set(int row, double fx, double fy, double moment) {
    x[row] = fx;
    y[row] = fy;
    if (m.length > 0) {
      m[row] = moment;
    }
  }
}
