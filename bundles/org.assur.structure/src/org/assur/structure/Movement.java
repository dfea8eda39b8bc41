package org.assur.structure;

import org.assur.base.Catalog;
import org.assur.base.Message;

/** How a link moves relative to the frame. */
public enum Movement {
  FIXED,
  /** Whole turns about a fixed axis. */
  ROTATION,
  /** Less than a turn about a fixed axis. */
  ROCKING,
  TRANSLATION,
  PLANAR;

  public Message text() {
    return Catalog.of(Movement.class).message("movement." + name());
  }
}
