package org.assur.structure.drawing.sketching;

import org.assur.base.Catalog;
import org.assur.base.Message;

/** What a click on the sketch does. */
public enum Tool {
  LINK,
  JOINT,
  FRAME,
  SLIDER,
  INPUT,
  MOVE,
  ERASE;

  public Message label() {
    return Catalog.of(Tool.class).message("tool." + name());
  }

  /** What to click first. */
  public Message hint() {
    return Catalog.of(Tool.class).message("hint." + name());
  }

  /** What to click next, for a tool that takes two clicks. */
  Message nextHint() {
    return Catalog.of(Tool.class).message("next." + name());
  }
}
