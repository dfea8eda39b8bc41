package org.assur.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.assur.base.Language;
import org.assur.base.Refusal;
import org.assur.base.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,25            | LENGTH           | 0.25
          0.25            | LENGTH           | 0.25
          1,5*0,4         | LENGTH           | 0.6
          120 mm          | LENGTH           | 0.12
          120мм           | LENGTH           | 0.12
          350             | MILLIMETRE       | 0.35
          1/2 m           | MILLIMETRE       | 0.5
          0,1 м + 2 см    | MILLIMETRE       | 0.12
          (100+20) mm * 2 | LENGTH           | 0.24
          −2^2            | NONE             | -4
          1,5·10⁻⁶        | NONE             | 0.0000015
          1e-3            | MASS             | 0.001
          sqrt(9)*cos(60) | NONE             | 1.5
          pi/2 rad        | ANGLE            | 90
          30°             | ANGLE            | 30
          30/pi rpm       | ANGULAR_VELOCITY | 1
          30/π            | RPM              | 1
          4 рад/с         | RPM              | 4
          2 kg*m2         | INERTIA          | 2
          1,2 кН          | FORCE            | 1200
          """)
  void reads(String text, Unit shown, double value) throws Refusal {
    assertEquals(value, Quantities.parse(text, shown));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '         | Enter a number
          NaN         | not a number
          1/0         | by zero
          1e999       | too large
          sqrt(-1)    | no real value
          (1+2        | bracket
          2*          | missing at the end
          1,000.5     | one decimal
          1 000       | operator is missing
          3 kg        | not a unit
          100 + 20 mm | every term
          2 mm * 3 mm | once
          """)
  void refusesWithTheReason(String text, String reason) {
    Refusal refusal = assertThrows(Refusal.class, () -> Quantities.parse(text, Unit.LENGTH));
    assertTrue(refusal.reason().text(Language.EN).contains(reason), refusal.getMessage());
  }

  @Test
  void refusesDeepNesting() {
    for (String text : new String[] {"(".repeat(100_000), "-".repeat(400) + 1, "1^".repeat(99)}) {
      Refusal refusal = assertThrows(Refusal.class, () -> Quantities.parse(text, Unit.NONE));
      assertTrue(refusal.reason().text(Language.EN).contains("too long"));
    }
  }

  @Test
  void readsWhatItWrites() throws Refusal {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
      Unit unit = Unit.values()[random.nextInt(Unit.values().length)];
      double read = Quantities.parse(Quantities.format(value, unit), unit);
      assertEquals(value, read, 1e-9 * Math.abs(value));
    }
  }

  @Test
  void anyTextGivesAFiniteNumberOrAReason() {
    String[] pieces = "1 0 9e9 , . ( ) * / ^ - + mm m ² ⁻ pi sqrt tg İ °".split(" ", -1);
    Random random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(8), 0, pieces.length).forEach(k -> text.append(pieces[k]));
      try {
        assertTrue(Double.isFinite(Quantities.parse(text.toString(), Unit.LENGTH)));
      } catch (Refusal e) {
        assertFalse(e.getMessage().isBlank());
      }
    }
  }
}
