package org.assur.workbench.window;

import java.lang.reflect.Method;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;

/**
 * Clears what a closed dialog or menu leaves on a scaled X11 screen. When SWT flushes paint
 * requests there, it takes their pixels for points, and so repaints the wrong area.
 */
final class Repainter implements Runnable {
  private static final int DELAY_MILLIS = 80;

  private final Display display;

  private Repainter(Display display) {
    this.display = display;
  }

  static void install(Shell window) {
    if (SWT.getPlatform().equals("gtk") && window.getMonitor().getZoom() > 100) {
      Repainter repainter = new Repainter(window.getDisplay());
      window.getDisplay().addFilter(SWT.Dispose, repainter::notice);
      window.getDisplay().addFilter(SWT.Selection, repainter::notice);
    }
  }

  private void notice(Event event) {
    boolean closed = event.type == SWT.Dispose && event.widget instanceof Shell;
    boolean picked = event.widget instanceof MenuItem || event.widget instanceof ToolItem;
    if (closed || (picked && event.type == SWT.Selection)) {
      display.timerExec(DELAY_MILLIS, this);
    }
  }

  /** SWT's own redraw leaves out the menu bar, so GTK is asked directly. */
  @Override
  public void run() {
    try {
      Class<?> gtk =
          Class.forName("org.eclipse.swt.internal.gtk.GTK", true, SWT.class.getClassLoader());
      Method parent = gtk.getMethod("gtk_widget_get_parent", long.class);
      Method draw = gtk.getMethod("gtk_widget_queue_draw", long.class);
      for (Shell shell : display.getShells()) {
        long widget = Shell.class.getField("handle").getLong(shell);
        for (; widget != 0; widget = (Long) parent.invoke(null, widget)) {
          draw.invoke(null, widget);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
