package org.assur.plans.ui;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.assur.base.Refusal;
import org.assur.drawing.Animation;
import org.assur.drawing.Box;
import org.assur.drawing.DrawingKind;
import org.assur.drawing.Request;
import org.assur.drawing.Scene;
import org.assur.drawing.Scenes;
import org.assur.workbench.Log;
import org.assur.workbench.Session;
import org.assur.workbench.Threads;
import org.jspecify.annotations.Nullable;

/** Draws off the UI thread. Orders that come while one is being drawn give way to the newest. */
final class Draughtsman {
  /** Figures wider than this together, in millimetres, are too small to read in a view. */
  private static final double READABLE = 260;

  private static final ExecutorService THREAD = Threads.single("Drawing");

  private final DrawingKind kind;
  private final Session session;
  private final Consumer<Picture> drawn;
  private final Consumer<String> refused;
  private @Nullable Order waiting;
  private boolean busy;

  /** Used on the drawing thread alone. */
  private @Nullable Held held;

  private record Held(Request request, Animation animation) {}

  Draughtsman(
      DrawingKind kind, Session session, Consumer<Picture> drawn, Consumer<String> refused) {
    this.kind = kind;
    this.session = session;
    this.drawn = drawn;
    this.refused = refused;
  }

  void order(Order order) {
    waiting = order;
    next();
  }

  private void next() {
    Order order = waiting;
    if (busy || order == null) {
      return;
    }
    busy = true;
    waiting = null;
    THREAD.execute(
        () -> {
          Runnable outcome = attempt(order);
          session.later(
              () -> {
                busy = false;
                next();
                outcome.run();
              });
        });
  }

  private Runnable attempt(Order order) {
    try {
      Picture picture = draw(order);
      return () -> drawn.accept(picture);
    } catch (Refusal e) {
      String reason = e.reason().text();
      return () -> refused.accept(reason);
    } catch (RuntimeException e) {
      Log.error(e);
      return () -> refused.accept(DrawingView.TEXTS.text("fault", e.toString()));
    }
  }

  private Picture draw(Order order) throws Refusal {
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
