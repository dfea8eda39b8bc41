package org.assur.workbench.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;

/** Shows what Java 2D paints on an SWT control, pixel for pixel at any screen scaling. */
public final class Pixels {
  /**
   * Each platform copies its own order of bytes as it is, and converts any other pixel by pixel.
   */
  private static final boolean WINDOWS = SWT.getPlatform().equals("win32");

  private static final PaletteData PALETTE =
      WINDOWS
          ? new PaletteData(0xff00, 0xff0000, 0xff000000)
          : new PaletteData(0xff0000, 0xff00, 0xff);

  /** Paints a whole image, which has so many pixels to one of SWT's points. */
  @FunctionalInterface
  public interface Painter {
    void paint(BufferedImage image, double pixelsPerPoint);
  }

  /** The picture at each zoom that the platform has asked for. */
  private final Map<Integer, BufferedImage> buffers = new HashMap<>();

  private final Set<Integer> fresh = new HashSet<>();

  /** Paints an area from the origin, in points. */
  public void draw(GC gc, int width, int height, Painter painter) {
    invalidate();
    drawKept(gc, width, height, painter);
  }

  /** As {@link #draw}, but shows the last picture again unless it was invalidated or resized. */
  public void drawKept(GC gc, int width, int height, Painter painter) {
    if (width <= 0 || height <= 0) {
      return;
    }
    IntFunction<BufferedImage> picture = zoom -> picture(width, height, zoom, painter);
    if (!CairoBlit.draw(gc, picture)) {
      ImageDataProvider provider = zoom -> data(picture.apply(zoom));
      Image image = new Image(gc.getDevice(), provider);
      gc.drawImage(image, 0, 0);
      image.dispose();
    }
  }

  public void invalidate() {
    fresh.clear();
  }

  /** A picture of the type that painters get, as SWT takes it: for the clipboard, say. */
  public static ImageData data(BufferedImage image) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * image.getWidth() * image.getHeight());
    bytes
        .order(WINDOWS ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .asIntBuffer()
        .put(ints(image));
    return new ImageData(image.getWidth(), image.getHeight(), 32, PALETTE, 4, bytes.array());
  }

  static int[] ints(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private BufferedImage picture(int width, int height, int zoom, Painter painter) {
    int w = Math.round(width * zoom / 100f);
    int h = Math.round(height * zoom / 100f);
    BufferedImage buffer = buffers.get(zoom);
    if (buffer == null || buffer.getWidth() != w || buffer.getHeight() != h) {
      buffer = new BufferedImage(w, h, BufferedImage.TYPE_INT_RGB);
      buffers.put(zoom, buffer);
      fresh.remove(zoom);
    }
    if (fresh.add(zoom)) {
      painter.paint(buffer, zoom / 100.0);
    }
    return buffer;
  }
}
