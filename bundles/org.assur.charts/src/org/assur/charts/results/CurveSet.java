package org.assur.charts.results;

import java.util.List;
import java.util.Set;
import org.assur.base.Column;
import org.assur.base.Message;

/**
 * Columns that are offered together, a check box for each. Sets of several subjects that have one
 * title are shown together, and columns whose ids differ only by the subject's id share a box.
 *
 * @param columns with short titles, such as “vx(B)”
 * @param shownAtFirst the ids of the columns that are plotted until the user chooses
 */
public record CurveSet(
    Message title, List<Column> columns, Set<String> shownAtFirst, List<Hodograph> hodographs) {
  /** The tip of a vector over the motion. */
  public record Hodograph(Message title, Column x, Column y) {}
}
