package org.assur.workbench.canvas;

import org.assur.base.Vec;
import org.assur.drawing.Box;

/** Which part of the view a canvas shows: the arithmetic of zoom, pan and fit. */
final class Viewport {
  private static final double ZOOM_RANGE = 60;
  private static final double MODEL_MARGIN = 76;
  private static final double PAPER_MARGIN = 10;

  private SceneCanvas.Outlook outlook = SceneCanvas.Outlook.FITTED;
  private Box extent = Box.EMPTY;
  private Vec size = new Vec(1, 1);
  private boolean model;

  /** After a drag the picture stays put for as long as all of it is in sight. */
  private boolean calm;

  SceneCanvas.Outlook outlook() {
    return outlook;
  }

  double zoom() {
    return outlook.zoom();
  }

  /** Units of the view to one millimetre of the scene. */
  double perMm() {
    return model ? SceneCanvas.NATURAL / zoom() : 1;
  }

  void look(SceneCanvas.Outlook next) {
    outlook = next;
    calm = false;
    refit();
  }

  void resize(Vec points) {
    size = points;
    refit();
  }

  void hold(boolean isModel, Box box, boolean dragging) {
    model = isModel;
    extent = box;
    calm |= dragging;
    if (!dragging) {
      refit();
    }
  }

  void zoomBy(double factor, Vec about) {
    double fitting = fittingZoom();
    double next = Math.max(fitting / 10, Math.min(fitting * ZOOM_RANGE, zoom() * factor));
    look(
        new SceneCanvas.Outlook(
            about.plus(outlook.centre().minus(about).times(zoom() / next)), next, false));
  }

  void pan(Vec by) {
    look(new SceneCanvas.Outlook(outlook.centre().plus(by), zoom(), false));
  }

  Vec toView(double x, double y) {
    return outlook.centre().plus(new Vec(x - size.x() / 2, size.y() / 2 - y).times(1 / zoom()));
  }

  Vec toScreen(Vec view) {
    Vec offset = view.minus(outlook.centre()).times(zoom());
    return new Vec(size.x() / 2 + offset.x(), size.y() / 2 - offset.y());
  }

  void refit() {
    Box sight = Box.around(outlook.centre(), size.x() / zoom(), size.y() / zoom());
    boolean stay = calm && sight.contains(extent) && fittingZoom() < 1.5 * zoom();
    if (outlook.fitted() && !extent.isEmpty() && !stay) {
      outlook = new SceneCanvas.Outlook(extent.centre(), fittingZoom(), true);
    }
  }

  private double fittingZoom() {
    double margin = model ? Math.min(MODEL_MARGIN, Math.min(size.x(), size.y()) / 7) : PAPER_MARGIN;
    double across = Math.max(20, size.x() - 2 * margin) / extent.width();
    double down = Math.max(20, size.y() - 2 * margin) / extent.height();
    double best = Math.min(across, down);
    return model
        ? (Double.isFinite(best) ? best : 1000)
        : Math.min(best, 1.5 * SceneCanvas.NATURAL);
  }
}
