package org.assur.workbench.canvas;

import java.awt.image.BufferedImage;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.jspecify.annotations.Nullable;

/**
 * Hands pixels straight to Cairo. On GTK, SWT converts an image pixel by pixel when it is made and
 * again each time it is drawn, which takes several times as long as painting the scheme. The calls
 * are reflective because those classes exist on GTK alone.
 */
final class CairoBlit {
  private static final int FORMAT_RGB24 = 1;
  private static final Map<String, Method> CAIRO = new HashMap<>();
  private static final @Nullable CairoBlit INSTANCE = find();

  private final Field handle;
  private final Method copy;
  private final Method zoom;

  private CairoBlit() throws ReflectiveOperationException {
    handle = GC.class.getField("handle");
    copy = internal("C").getMethod("memmove", long.class, int[].class, long.class);
    zoom = internal("DPIUtil").getMethod("getDeviceZoom");
    for (Method method : internal("cairo.Cairo").getMethods()) {
      CAIRO.put(method.getName(), method);
    }
  }

  /** Draws the picture for the screen's zoom at the origin; false if this is not GTK. */
  static boolean draw(GC gc, IntFunction<BufferedImage> picture) {
    if (INSTANCE == null) {
      return false;
    }
    try {
      int percent = (Integer) INSTANCE.zoom.invoke(null);
      return INSTANCE.paint(INSTANCE.handle.getLong(gc), picture.apply(percent), percent / 100.0);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean paint(long context, BufferedImage image, double scale)
      throws ReflectiveOperationException {
    Object surface =
        call("image_surface_create", FORMAT_RGB24, image.getWidth(), image.getHeight());
    try {
      long memory = (Long) call("image_surface_get_data", surface);
      if (memory == 0
          || (Integer) call("image_surface_get_stride", surface) != 4 * image.getWidth()) {
        return false;
      }
      copy.invoke(null, memory, Pixels.ints(image), 4L * image.getWidth() * image.getHeight());
      call("surface_mark_dirty", surface);
      call("surface_set_device_scale", surface, scale, scale);
      call("save", context);
      call("set_source_surface", context, surface, 0.0, 0.0);
      call("paint", context);
      call("restore", context);
      return true;
    } finally {
      call("surface_destroy", surface);
    }
  }

  private static Object call(String name, Object... arguments) throws ReflectiveOperationException {
    return Objects.requireNonNull(CAIRO.get("cairo_" + name), name).invoke(null, arguments);
  }

  private static Class<?> internal(String name) throws ClassNotFoundException {
    return Class.forName("org.eclipse.swt.internal." + name, true, GC.class.getClassLoader());
  }

  private static @Nullable CairoBlit find() {
    try {
      return SWT.getPlatform().equals("gtk") ? new CairoBlit() : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
