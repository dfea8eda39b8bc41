package org.assur.report.pdf;

import java.util.List;
import org.assur.drawing.Shape;

/**
 * What is never split between pages: a line, a row of a table or a figure. Its shapes hang from the
 * top left corner of the text.
 *
 * @param kept whether it stays on the page of the next strip
 * @param resumed what goes above it should it start a page: a table's header
 */
record Strip(double height, List<Shape> shapes, boolean kept, List<Strip> resumed) {
  Strip(double height, List<Shape> shapes, boolean kept) {
    this(height, shapes, kept, List.of());
  }

  static Strip gap(double height, boolean kept) {
    return new Strip(height, List.of(), kept);
  }
}
