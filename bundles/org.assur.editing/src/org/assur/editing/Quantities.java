package org.assur.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.assur.base.Language;
import org.assur.base.Numbers;
import org.assur.base.Refusal;
import org.assur.base.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Values as people type them: {@code 0,25}, {@code 1,5*0,4}, {@code 120 mm}, {@code 90 rpm}. */
public final class Quantities {
  private static final double RPM = Math.PI / 30;

  /** Digits shown in a field: enough for any typed value, and few enough to hide rounding. */
  private static final int DIGITS = 10;

  private Quantities() {}

  /** The unit that the model gives a feature. */
  public static Unit unitOf(EStructuralFeature feature) {
    String unit = EcoreUtil.getAnnotation(feature, "urn:assur:field", "unit");
    return unit == null ? Unit.NONE : Unit.valueOf(unit);
  }

  /**
   * The finite value of a text, in the model's units: metres, degrees, rad/s.
   *
   * @param shown the unit of a number that is typed without one; {@link Unit#MILLIMETRE} and {@link
   *     Unit#RPM} are converted
   */
  public static double parse(String text, Unit shown) throws Refusal {
    return tidy(new Expression(text, shown, spellings(shown)).evaluate(size(shown)));
  }

  /** A value of the model as a field shows it in a unit, without the unit's symbol. */
  public static String format(double value, Unit shown) {
    return Numbers.significant(value / size(shown), DIGITS, Language.current());
  }

  /** One of a unit, in the model's units. */
  public static double size(Unit unit) {
    return switch (unit) {
      case MILLIMETRE -> 1e-3;
      case RPM -> RPM;
      default -> 1;
    };
  }

  /** The short decimal that a result misses only by rounding: 0.6 for 1.5·0.4. */
  private static double tidy(double value) {
    double rounded = BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
    return Math.abs(rounded - value) <= 2 * Math.ulp(value) ? rounded : value;
  }

  /** The units that a field takes, in lower case, with their sizes. */
  private static Map<String, Double> spellings(Unit shown) {
    Map<String, Double> sizes = new HashMap<>();
    switch (shown) {
      case LENGTH, MILLIMETRE -> {
        spell(sizes, 1, "m м");
        spell(sizes, 1e-2, "cm см");
        spell(sizes, 1e-3, "mm мм");
      }
      case ANGULAR_VELOCITY, RPM -> {
        spell(sizes, 1, "rad/s рад/с");
        spell(sizes, RPM, "rpm об/мин об/хв");
        spell(sizes, Math.PI / 180, "°/s °/с deg/s");
      }
      case ANGLE -> {
        spell(sizes, 1, "deg град");
        spell(sizes, 180 / Math.PI, "rad рад");
      }
      case VELOCITY -> spell(sizes, 1e-3, "mm/s мм/с");
      case MASS -> spell(sizes, 1e-3, "g г");
      case FORCE -> spell(sizes, 1e3, "kn кн");
      case MOMENT -> spell(sizes, 1e3, "kn·m кн·м");
      case STIFFNESS -> spell(sizes, 1e3, "kn/m кн/м n/mm н/мм");
      case NONE -> spell(sizes, 1e-2, "%");
      default -> {}
    }
    for (Language language : Language.values()) {
      spell(sizes, size(shown), shown.symbol().text(language).toLowerCase(Locale.ROOT));
    }
    sizes.remove("");
    return sizes;
  }

  private static void spell(Map<String, Double> sizes, double size, String spellings) {
    for (String spelling : spellings.split(" ", -1)) {
      sizes.put(spelling, size);
      sizes.put(spelling.replace('·', '*').replace('²', '2'), size);
      sizes.put(spelling.replace("·", "").replace("²", "^2"), size);
    }
  }
}
