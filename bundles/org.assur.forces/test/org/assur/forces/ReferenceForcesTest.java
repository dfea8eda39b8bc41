package org.assur.forces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.assur.base.Column;
import org.assur.base.Table;
import org.assur.kinematics.Kinematics;
import org.assur.testing.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceForcesTest {
  @ParameterizedTest
  @MethodSource("org.assur.testing.Cases#names")
  void agreesWithLagrangeMultipliers(String name) {
    Map<String, double[]> expected = Cases.forces(name);
    Kinematics kinematics = Kinematics.of(Cases.load(name));
    int rows = expected.values().iterator().next().length;
    Table table = ForceTable.of(Forces.of(kinematics).over(kinematics.motion(rows)));
    assertEquals(
        expected.keySet(), table.columns().stream().map(Column::id).collect(Collectors.toSet()));
    expected.forEach(
        (id, values) -> {
          double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
          for (int row = 0; row < rows; row++) {
            assertTrue(table.column(id).has(row), id);
            assertEquals(values[row], table.column(id).value(row), 1e-9 * largest, id + " " + row);
          }
        });
  }
}
