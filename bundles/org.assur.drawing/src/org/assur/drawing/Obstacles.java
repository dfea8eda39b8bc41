package org.assur.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assur.base.Vec;

/** The lines and texts that labels must keep off, in a grid so that a query reads only a few. */
public final class Obstacles {
  /** The cost of lying on another text, which no other cost comes near. */
  public static final double BLOCKED = 1e6;

  private static final double CELL = 12;
  private static final int CELLS = 32;

  /** The least gap between two texts, in millimetres. */
  private static final double TEXT_GAP = 0.6;

  private final List<List<Obstacle>> grid =
      new ArrayList<>(Collections.nCopies(CELLS * CELLS, List.of()));
  private int query;

  private static final class Obstacle {
    private final Box box;
    private final Vec from;
    private final Vec to;
    private final double cost;
    private int seen;

    Obstacle(Box box, Vec from, Vec to, double cost) {
      this.box = box;
      this.from = from;
      this.to = to;
      this.cost = cost;
    }
  }

  public void add(Shape shape) {
    if (shape instanceof Shape.Text text) {
      addText(text.bounds());
    } else if (shape instanceof Shape.Outline line && line.layer() != Layer.BACKGROUND) {
      double cost = line.layer() == Layer.PATHS ? 4 : line.pen().width() > 0.3 ? 30 : 12;
      List<Vec> trace = line.trace();
      for (int i = 1; i < trace.size(); i++) {
        Vec a = trace.get(i - 1);
        Vec b = trace.get(i);
        // A curve is many short segments, and must not cost more than one straight line.
        double share = trace.size() > 20 ? Math.min(1, a.distance(b) / 3 + 0.05) : 1;
        add(new Obstacle(Box.EMPTY.with(a).with(b), a, b, cost * share));
      }
    }
  }

  public void addText(Box box) {
    add(new Obstacle(box.grown(TEXT_GAP), Vec.ZERO, Vec.ZERO, BLOCKED));
  }

  /** What it costs to put a text here; the sum stops once it passes a limit. */
  public double cost(Box text, double limit) {
    Box box = text.grown(0.45);
    double cost = 0;
    query++;
    for (int x = cell(box.left()); x <= last(box.left(), box.right()); x++) {
      for (int y = cell(box.bottom()); y <= last(box.bottom(), box.top()); y++) {
        for (Obstacle obstacle : grid.get(index(x, y))) {
          if (obstacle.seen != query) {
            obstacle.seen = query;
            boolean hit =
                obstacle.cost == BLOCKED
                    ? obstacle.box.overlaps(text)
                    : box.crossedBy(obstacle.from, obstacle.to);
            cost += hit ? obstacle.cost : 0;
            if (cost >= limit) {
              return cost;
            }
          }
        }
      }
    }
    return cost;
  }

  private void add(Obstacle obstacle) {
    Box box = obstacle.box;
    for (int x = cell(box.left()); x <= last(box.left(), box.right()); x++) {
      for (int y = cell(box.bottom()); y <= last(box.bottom(), box.top()); y++) {
        if (grid.get(index(x, y)).isEmpty()) {
          grid.set(index(x, y), new ArrayList<>());
        }
        grid.get(index(x, y)).add(obstacle);
      }
    }
  }

  private static int cell(double mm) {
    return (int) Math.max(-1e9, Math.min(1e9, Math.floor(mm / CELL)));
  }

  /** The grid wraps around, so no span needs more cells than it has. */
  private static int last(double from, double to) {
    return Math.min(cell(to), cell(from) + CELLS - 1);
  }

  private static int index(int x, int y) {
    return Math.floorMod(x, CELLS) * CELLS + Math.floorMod(y, CELLS);
  }
}
