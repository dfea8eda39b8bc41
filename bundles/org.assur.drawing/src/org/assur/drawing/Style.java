package org.assur.drawing;

/**
 * How text is set.
 *
 * @param size the em, in millimetres
 */
public record Style(Face face, double size, Colour colour) {
  /** Letters of points and names of vectors. */
  public static final Style LABEL = new Style(Face.ITALIC, 4, Colour.INK);

  /** Dimensions, numbers on axes and remarks. */
  public static final Style SMALL = new Style(Face.ITALIC, 3, Colour.INK);

  /** A figure's heading. */
  public static final Style TITLE = new Style(Face.ITALIC, 4.8, Colour.INK);

  public Style face(Face value) {
    return new Style(value, size, colour);
  }

  public Style size(double value) {
    return new Style(face, value, colour);
  }

  public Style colour(Colour value) {
    return new Style(face, size, value);
  }
}
