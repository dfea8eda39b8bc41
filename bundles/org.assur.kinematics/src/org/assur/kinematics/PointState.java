package org.assur.kinematics;

import org.assur.base.Vec;

/** A point at one instant. */
public record PointState(Vec at, Vec velocity, Vec acceleration) {
  /** This point's motion relative to another. */
  public PointState minus(PointState other) {
    return new PointState(
        at.minus(other.at), velocity.minus(other.velocity), acceleration.minus(other.acceleration));
  }
}
