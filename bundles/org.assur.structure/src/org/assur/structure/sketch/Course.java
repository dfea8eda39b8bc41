package org.assur.structure.sketch;

/**
 * The guide of a sliding pair in a sketch.
 *
 * @param angle its direction in degrees, unless it points towards a joint
 * @param towards the name of the joint that it points to, or empty
 * @param radius 0 for a straight guide; otherwise its centre lies so far to the left
 */
public record Course(double angle, String towards, double radius) {
  public static Course at(double angle) {
    return new Course(angle, "", 0);
  }

  public static Course towards(String joint) {
    return new Course(0, joint, 0);
  }

  public Course withRadius(double value) {
    return new Course(angle, towards, value);
  }
}
