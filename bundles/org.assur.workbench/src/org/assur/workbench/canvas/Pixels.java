package org.assur.workbench.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.jspecify.annotations.Nullable;

/** Shows what Java 2D paints on an SWT control, pixel for pixel at any screen scaling. */
public final class Pixels {
  private static final PaletteData PALETTE = new PaletteData(0xff0000, 0xff00, 0xff);

  /** Paints a whole image, which has so many pixels to one of SWT's points. */
  @FunctionalInterface
  public interface Painter {
    void paint(BufferedImage image, double pixelsPerPoint);
  }

  private @Nullable BufferedImage buffer;
  private byte[] bytes = new byte[0];

  /** Fills an area from the origin, in points. The buffers are kept for the next call. */
  public void draw(GC gc, int width, int height, Painter painter) {
    if (width <= 0 || height <= 0) {
      return;
    }
    Image image = new Image(gc.getDevice(), new Frame(width, height, painter));
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private final class Frame implements ImageDataProvider {
    private final int width;
    private final int height;
    private final Painter painter;

    Frame(int width, int height, Painter painter) {
      this.width = width;
      this.height = height;
      this.painter = painter;
    }

    @Override
    public ImageData getImageData(int zoom) {
      int w = Math.round(width * zoom / 100f);
      int h = Math.round(height * zoom / 100f);
      if (buffer == null || buffer.getWidth() != w || buffer.getHeight() != h) {
        buffer = new BufferedImage(w, h, BufferedImage.TYPE_INT_RGB);
        bytes = new byte[4 * w * h];
      }
      painter.paint(buffer, zoom / 100.0);
      ByteBuffer.wrap(bytes)
          .asIntBuffer()
          .put(((DataBufferInt) buffer.getRaster().getDataBuffer()).getData());
      return new ImageData(w, h, 32, PALETTE, 4, bytes);
    }
  }
}
