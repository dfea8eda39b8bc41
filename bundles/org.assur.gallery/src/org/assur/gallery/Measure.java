package org.assur.gallery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.assur.base.Language;
import org.assur.base.Refusal;
import org.assur.base.Unit;
import org.assur.base.input.InputFile;
import org.assur.editing.Quantities;
import org.assur.tables.read.Grid;
import org.assur.tables.read.Header;
import org.assur.tables.read.Row;

/**
 * How a column's numbers become values in a unit, when its heading may name another: "OA (mm)".
 *
 * @param given the unit in the heading; empty if it names none
 */
public record Measure(Unit unit, String given) {
  private static final List<Unit> USUAL =
      List.of(
          Unit.LENGTH,
          Unit.ANGLE,
          Unit.ANGULAR_VELOCITY,
          Unit.MASS,
          Unit.FORCE,
          Unit.MOMENT,
          Unit.INERTIA,
          Unit.VELOCITY,
          Unit.ACCELERATION,
          Unit.ANGULAR_ACCELERATION,
          Unit.STIFFNESS);

  /** Refuses a heading whose unit measures something else. */
  public static Measure of(Grid table, Row header, int column, Unit unit) throws Refusal {
    String given = Header.unit(header.cell(column));
    if (!fits(given, unit)) {
      throw table.refusal(
          header, Gallery.TEXTS.message("unit.wrong", InputFile.excerpt(header.cell(column))));
    }
    return new Measure(unit, given);
  }

  /** The unit that a heading's values are kept in: SI and degrees, or rpm if it says so. */
  static Unit unitIn(String heading) {
    String given = Header.unit(heading);
    for (Language language : Language.values()) {
      if (Unit.RPM.symbol().text(language).equalsIgnoreCase(given)) {
        return Unit.RPM;
      }
    }
    return given.isEmpty()
        ? Unit.NONE
        : USUAL.stream().filter(unit -> fits(given, unit)).findFirst().orElse(Unit.NONE);
  }

  /** A cell's value. It may carry a unit of its own, as in "120 mm". */
  public double read(Grid table, Row row, int column) throws Refusal {
    String cell = row.cell(column);
    Dimension scale = new Dimension("", unit);
    // A date such as 1/5 or 2025-05-01 must not pass as arithmetic.
    if (cell.matches("[-−]?[\\d.,]+ ?[\\p{L}°][^-+\\d]*")
        && fits(cell.replaceFirst("^[-−\\d.,]+", ""), unit)) {
      try {
        return scale.parse(cell, unit);
      } catch (Refusal e) {
        throw table.refusal(row, e.reason());
      }
    }
    double number = table.number(row, column);
    return given.isEmpty() ? number : tidy(number * scale.parse("1 " + given, unit));
  }

  /** Without the noise that arithmetic leaves in the last digits. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue()
        : value;
  }

  private static boolean fits(String given, Unit unit) {
    try {
      return Quantities.parse("1 " + given, unit) > 0;
    } catch (Refusal e) {
      return false;
    }
  }
}
