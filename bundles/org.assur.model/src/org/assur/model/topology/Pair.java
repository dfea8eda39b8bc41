package org.assur.model.topology;

import org.assur.base.Vec;
import org.assur.model.mechanism.Body;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Guide;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Place;
import org.jspecify.annotations.Nullable;

/** A kinematic pair, with its geometry in the axes of the two bodies that it joins. */
public sealed interface Pair {
  /** The group that brings this pair. */
  Group group();

  /** The body that comes earlier in the file. */
  Body first();

  /** The body that comes later in the file: always a link of {@link #group}. */
  Link second();

  /** Whether both bodies belong to the group. */
  default boolean inner() {
    return group().equals(first().eContainer());
  }

  /** A hinge, named by {@code place}. */
  record Revolute(Group group, Body first, Vec onFirst, Link second, Vec onSecond, Place place)
      implements Pair {}

  /**
   * A sliding pair: the slider's seat stays on the track through the carrier's seat, and points
   * along it.
   *
   * @param firstSlides whether the first body is the slider (a block), and the second the carrier
   * @param radius 0 for a straight track; otherwise its centre lies so far left of the carrier's
   *     seat
   * @param guide null for the slot of a lever or yoke, which has no name
   */
  record Sliding(
      Group group,
      Body first,
      Seat onFirst,
      Link second,
      Seat onSecond,
      boolean firstSlides,
      double radius,
      @Nullable Guide guide)
      implements Pair {
    public Body slider() {
      return firstSlides ? first : second;
    }

    public Body carrier() {
      return firstSlides ? second : first;
    }

    public Seat onSlider() {
      return firstSlides ? onFirst : onSecond;
    }

    public Seat onCarrier() {
      return firstSlides ? onSecond : onFirst;
    }
  }

  /**
   * A higher pair between a cam (first) and its follower (second).
   *
   * @param gap what the contact keeps constant: the distance between two circles' centres, or how
   *     far the circle's centre lies left of the line
   */
  record Contact(
      Group group, Body first, Profile onFirst, Link second, Profile onSecond, double gap)
      implements Pair {}

  /** A line through a seat, or a circle of some radius about the seat's point. */
  record Profile(boolean line, Seat seat, double radius) {}
}
