package org.assur.drawing;

/**
 * How a line is drawn.
 *
 * @param width in millimetres; 0 draws no line, only the fill
 */
public record Pen(double width, Dash dash, Colour colour, Layer layer) {
  public static final Pen MAIN = new Pen(0.7, Dash.SOLID, Colour.INK, Layer.LINKS);
  public static final Pen VECTOR = new Pen(0.5, Dash.SOLID, Colour.INK, Layer.VECTORS);
  public static final Pen THIN = new Pen(0.25, Dash.SOLID, Colour.INK, Layer.CONSTRUCTION);
  public static final Pen DASHED = THIN.dash(Dash.DASHED);
  public static final Pen CHAIN = THIN.dash(Dash.CHAIN);
  public static final Pen DIMENSION = THIN.layer(Layer.DIMENSIONS);

  public Pen width(double value) {
    return new Pen(value, dash, colour, layer);
  }

  public Pen dash(Dash value) {
    return new Pen(width, value, colour, layer);
  }

  public Pen colour(Colour value) {
    return new Pen(width, dash, value, layer);
  }

  public Pen layer(Layer value) {
    return new Pen(width, dash, colour, value);
  }
}
