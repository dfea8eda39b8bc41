package org.assur.structure;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Message;

/** A table of words, as the view, the command line and the note show it. */
public record TextTable(Message title, List<Message> headings, List<List<Message>> rows) {
  /** The lines with tabs between the cells, for a spreadsheet or a word processor. */
  public List<String> tabbed() {
    return cells().stream().map(row -> String.join("\t", row)).toList();
  }

  /** The lines with their columns set under each other by spaces, for a terminal. */
  public List<String> aligned() {
    List<List<String>> cells = cells();
    int[] widths = new int[headings.size()];
    for (List<String> row : cells) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : cells) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private List<List<String>> cells() {
    List<List<String>> cells = new ArrayList<>();
    cells.add(headings.stream().map(Message::text).toList());
    rows.forEach(row -> cells.add(row.stream().map(Message::text).toList()));
    return cells;
  }
}
