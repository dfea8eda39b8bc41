package org.assur.drawing;

/** What a shape is for. These are the layers of a DXF file. */
public enum Layer {
  /** The sheet's frame and title block. */
  SHEET,
  LINKS,
  SUPPORTS,
  VECTORS,
  CONSTRUCTION,
  PATHS,
  DIMENSIONS,
  TEXT,
  /** Highlights and grids, which labels need not avoid. */
  BACKGROUND
}
