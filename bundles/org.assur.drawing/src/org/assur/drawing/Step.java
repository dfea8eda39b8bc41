package org.assur.drawing;

import java.util.List;

/** One step of a construction: what is done, then its equations and numbers, in {@link Markup}. */
public record Step(String caption, List<String> lines) {
  public Step {
    lines = List.copyOf(lines);
  }
}
