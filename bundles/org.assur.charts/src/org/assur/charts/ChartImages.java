package org.assur.charts;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.assur.base.AtomicFile;
import org.assur.base.Refusal;

/** Charts as pixels, PNG and SVG. */
public final class ChartImages {
  /** Pixels of a saved PNG to one unit of the chart: enough for print. */
  private static final int PRINT = 3;

  private ChartImages() {}

  /** Fills an image with a chart, with {@code scale} pixels to each of its units. */
  public static void paint(Chart chart, BufferedImage image, double scale) {
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.draw(graphics, image.getWidth() / scale, image.getHeight() / scale);
    graphics.dispose();
  }

  /** Saves SVG if the name ends in {@code .svg}, and otherwise PNG. */
  public static void save(Chart chart, int width, int height, Path file) throws Refusal {
    AtomicFile.write(
        file,
        out -> {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            svg(chart, width, height, out);
          } else {
            BufferedImage image =
                new BufferedImage(PRINT * width, PRINT * height, BufferedImage.TYPE_INT_RGB);
            paint(chart, image, PRINT);
            ImageIO.write(image, "png", out);
          }
        });
  }

  private static void svg(Chart chart, int width, int height, OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
    context.setComment("Assur");
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(width, height));
    chart.draw(graphics, width, height);
    graphics.stream(new OutputStreamWriter(out, StandardCharsets.UTF_8), false);
  }
}
