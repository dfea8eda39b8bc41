package org.assur.plans.ui;

import java.util.List;
import org.assur.base.Refusal;
import org.assur.drawing.Animation;
import org.assur.drawing.Box;
import org.assur.drawing.DrawingKind;
import org.assur.drawing.Request;
import org.assur.drawing.Scene;
import org.assur.drawing.Scenes;
import org.jspecify.annotations.Nullable;

/** Turns orders into pictures. It is used on the drawing thread alone. */
final class Draughtsman {
  /** Figures wider than this together, in millimetres, are too small to read in a view. */
  private static final double READABLE = 260;

  private final DrawingKind kind;
  private @Nullable Held held;

  private record Held(Request request, Animation animation) {}

  Draughtsman(DrawingKind kind) {
    this.kind = kind;
  }

  Picture draw(Order order) throws Refusal {
    Request request = order.request();
    Animation animation = order.playing() ? animation(request.at(0)) : null;
    List<Scene> figures =
        animation == null ? kind.figures(request) : animation.figures(request.q());
    List<String> titles = figures.stream().map(Scene::title).toList();
    int figure = order.figure() < figures.size() ? order.figure() : Order.ANY;
    if (figure < 0) {
      Scene page = animation == null ? Scenes.page(figures) : animation.page(figures);
      if (figures.size() != 1 && (figure == Order.ALL || page.bounds().span() < READABLE)) {
        return new Picture(page, page.bounds(), titles, Order.ALL);
      }
      figure = 0;
    }
    Scene scene = figures.get(figure);
    Box box = animation == null ? scene.bounds() : animation.room(figures, figure);
    return new Picture(scene, box, titles, figure);
  }

  private Animation animation(Request request) {
    if (held == null || !held.request().equals(request)) {
      held = new Held(request, Animation.of(kind, request));
    }
    return held.animation();
  }
}
