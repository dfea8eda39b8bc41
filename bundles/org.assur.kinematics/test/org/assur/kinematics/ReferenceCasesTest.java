package org.assur.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.assur.base.Table;
import org.assur.model.mechanism.Mechanism;
import org.assur.testing.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  @ParameterizedTest
  @MethodSource("org.assur.testing.Cases#names")
  void agreesWithTheSecondMethod(String name) {
    compare(Cases.load(name), name, 1e-9);
  }

  @ParameterizedTest
  @MethodSource("org.assur.testing.Cases#changePoints")
  void agreesWithTheClosedFormThroughChangePoints(String name) {
    compare(Cases.load(name), name, 1e-9);
  }

  static void compare(Mechanism mechanism, String name, double tolerance) {
    Map<String, double[]> expected = Cases.motion(name);
    Kinematics kinematics = Kinematics.of(mechanism);
    assertEquals("", kinematics.failure().map(failure -> failure.message().text()).orElse(""));
    Table table = MotionTable.of(kinematics.motion(expected.get("q").length));
    assertEquals(expected.get("q").length, table.rows());
    expected.forEach(
        (id, values) -> {
          double scale = Math.max(1, DoubleStream.of(values).map(Math::abs).max().orElseThrow());
          for (int row = 0; row < values.length; row++) {
            double error = table.column(id).value(row) - values[row];
            error = id.endsWith(".angle") ? Math.IEEEremainder(error, 360) : error;
            assertEquals(0, error, tolerance * scale, id + " in row " + row);
          }
        });
  }
}
