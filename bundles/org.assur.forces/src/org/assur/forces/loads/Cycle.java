package org.assur.forces.loads;

import org.assur.kinematics.Drive;
import org.assur.kinematics.Kinematics;
import org.assur.kinematics.Reach;

/**
 * The range of q after which everything repeats, or else the range that the input covers.
 *
 * @param turns of the crank; 0 if nothing repeats
 */
public record Cycle(Reach range, int turns) {
  /** The cycle of the motion alone. */
  public static Cycle of(Kinematics kinematics) {
    return kinematics.failure().isEmpty()
            && kinematics.drive().wholeTurns()
            && kinematics.turns() > 0
        ? of(kinematics.drive(), kinematics.turns())
        : new Cycle(kinematics.reach(), 0);
  }

  static Cycle of(Drive drive, int turns) {
    double end = drive.start() + drive.direction() * 360.0 * turns;
    return new Cycle(Reach.between(drive.start(), end), turns);
  }

  /** How many whole cycles q lies above the range; negative below it. */
  public double count(double q) {
    return turns == 0 || range.contains(q) ? 0 : Math.floor((q - range.from()) / range.length());
  }

  /** The same position within the range. */
  public double folded(double q) {
    return q - count(q) * range.length();
  }

  /** How many equal panels follow the motion closely: half a degree each. */
  public int panels() {
    return 720 * Math.max(1, turns);
  }
}
