package org.assur.tables.read;

import java.util.Arrays;
import java.util.List;

/** The row that names a table's columns, and the rows below it. */
public record Header(Row row, List<Row> body) {
  /** The first column with any of these names, in any letter case and with any unit; or −1. */
  public int column(String... names) {
    for (int column = 0; column < row.cells().size(); column++) {
      if (matches(row.cell(column), names)) {
        return column;
      }
    }
    return -1;
  }

  /** Whether a heading is any of these names, in any letter case and with any unit. */
  public static boolean matches(String heading, String... names) {
    String bare = name(heading);
    return Arrays.stream(names).anyMatch(bare::equalsIgnoreCase);
  }

  /** A heading without the unit in "x, mm", "x (mm)" or "x [mm]". */
  public static String name(String heading) {
    return heading.substring(0, unitStart(heading)).strip();
  }

  /** The unit in a heading; empty if it has none. */
  public static String unit(String heading) {
    return heading.substring(unitStart(heading)).replaceAll("[,()\\[\\]]", "").strip();
  }

  private static int unitStart(String heading) {
    for (int i = 1; i < heading.length(); i++) {
      if (",([".indexOf(heading.charAt(i)) >= 0) {
        return i;
      }
    }
    return heading.length();
  }
}
