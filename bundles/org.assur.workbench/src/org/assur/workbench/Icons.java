package org.assur.workbench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** The shared icons, {@code icons/NAME.svg} in this bundle. They last as long as the display. */
public final class Icons {
  /** The colour in the files that {@link #tinted} replaces. */
  private static final String ACCENT = "#1d64c8";

  private static final Map<String, Image> IMAGES = new HashMap<>();

  private Icons() {}

  public static Image get(String name) {
    return image(name, ACCENT, 16);
  }

  /** An icon so many points wide. */
  public static Image sized(String name, int size) {
    return image(name, ACCENT, size);
  }

  /** An icon in a group's colour, given as 0xRRGGBB. */
  public static Image tinted(String name, int rgb) {
    return image(name, String.format("#%06x", rgb & 0xffffff), 16);
  }

  private static Image image(String name, String colour, int size) {
    return IMAGES.computeIfAbsent(name + colour + size, key -> load(name, colour, size));
  }

  private static Image load(String name, String colour, int size) {
    try (InputStream in = Icons.class.getResourceAsStream("/icons/" + name + ".svg")) {
      String svg =
          new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
              .replace(ACCENT, colour)
              .replaceFirst(
                  "width=\"16\" height=\"16\"", "width=\"%1$s\" height=\"%1$s\"".formatted(size));
      Display display = Display.getCurrent();
      Image image =
          new Image(display, new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
      display.disposeExec(image::dispose);
      return image;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
