package org.assur.drawing;

import org.assur.model.mechanism.Body;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.topology.Bodies;

/** A colour as 0xRRGGBB, and the palette that every view shares. */
public record Colour(int rgb) {
  public static final Colour INK = new Colour(0x1A1D21);
  public static final Colour GREY = new Colour(0x6B7480);
  public static final Colour LIGHT = new Colour(0xC5CBD3);
  public static final Colour PAPER = new Colour(0xFFFFFF);
  public static final Colour SELECTED = new Colour(0xFFC933);
  public static final Colour ERROR = new Colour(0xD92D20);
  public static final Colour VELOCITY = new Colour(0x0B7A8F);
  public static final Colour ACCELERATION = new Colour(0xB4267A);
  public static final Colour FORCE = new Colour(0xB3261E);

  private static final int[] GROUPS = {
    0x1F5FBF, 0xC2571A, 0x1E7F4F, 0x7A3FB0, 0x0E7C86, 0xA8326E, 0x7D6608, 0x4A5A78
  };

  /** The colour of the group at an index in the file; the main input is 0. */
  public static Colour group(int index) {
    return new Colour(GROUPS[Math.floorMod(index, GROUPS.length)]);
  }

  public static Colour of(Group group) {
    return group(group.eContainer() instanceof Mechanism all ? all.getGroups().indexOf(group) : 0);
  }

  /** The colour of a link's group; ink for the frame. */
  public static Colour of(Body body) {
    return body instanceof Link link ? of(Bodies.group(link)) : INK;
  }

  public int red() {
    return rgb >> 16;
  }

  public int green() {
    return (rgb >> 8) & 255;
  }

  public int blue() {
    return rgb & 255;
  }

  /** This colour thinned with white: a strength of 1 keeps it, and 0 gives white. */
  public Colour tint(double strength) {
    return new Colour(
        (thinned(red(), strength) << 16)
            | (thinned(green(), strength) << 8)
            | thinned(blue(), strength));
  }

  public String hex() {
    return "#" + Integer.toHexString(rgb | 1 << 24).substring(1);
  }

  private static int thinned(int channel, double strength) {
    return (int) Math.round(255 - (255 - channel) * strength);
  }
}
