package org.assur.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.assur.base.Vec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A link that turns back just past a singular position meets it twice within a few degrees. */
class CloseRootsTest {
  /**
   * The rocker of a 0.3, 0.1, 0.35, 0.25 four-bar is at this angle when the pins are 0.45 apart.
   */
  private static final double ROCKER = 180 - acos((0.09 + 0.0625 - 0.45 * 0.45) / (2 * 0.3 * 0.25));

  private static final double CRANK = 360 + acos((0.09 + 0.45 * 0.45 - 0.0625) / (2 * 0.3 * 0.45));

  private static double acos(double cos) {
    return Math.toDegrees(Math.acos(cos));
  }

  private static double[] starts() {
    return DoubleStream.iterate(100, start -> start + 0.29).limit(7).toArray();
  }

  /**
   * A parallelogram on that rocker, whose ground line the rocker swings past by some degrees. It is
   * a dyad or a general group, from starts that move the solver's grid.
   */
  private static List<Kinematics> onRocker(double overshoot, double shortBy) {
    Vec pivot = new Vec(0.3, 0).plus(Vec.direction(ROCKER + overshoot).times(0.5));
    String frame =
        "<point name='C' x='0.3'/><point name='D' x='%s' y='%s'/>".formatted(pivot.x(), pivot.y());
    String fourBar =
        """
        <group xsi:type='mech:RRR' first='A' second='C'><hinge name='B'/>
          <link number='2' length='0.35'/><link number='3' length='0.25'/></group>""";
    String dyad =
        """
        <group xsi:type='mech:RRR' first='B' second='D'><hinge name='F'/>
          <link number='4' length='0.5'/><link number='5' length='%s'/></group>""";
    String general =
        """
        <group xsi:type='mech:General'>
          <link number='4'><point name='F' x='0.5'/><pose x='0.3' y='0.25' angle='70'/><pin point='B'/></link>
          <link number='5'><pose x='0.47' y='0.47' angle='90'/><pin point='D'/><pin point='F' x='%s'/></link>
        </group>""";
    List<Kinematics> all = new ArrayList<>();
    for (double start : starts()) {
      for (String group : List.of(dyad, general)) {
        all.add(
            Kinematics.of(
                Linkages.crank(frame, 0.1, start, "", fourBar + group.formatted(0.25 - shortBy))));
      }
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {-1e-4, -1e-6, 0, 1e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.05, 0.5})
  void aParallelogramStaysOne(double overshoot) {
    for (Kinematics kinematics : onRocker(overshoot, 0)) {
      double start = kinematics.drive().start();
      assertEquals(1, kinematics.turns(), "from " + start);
      for (double q = CRANK - 12; q < CRANK + 12; q += 0.13) {
        Position at = kinematics.at(q).orElseThrow();
        String where = "from " + start + " at " + q;
        assertEquals(at.link(3).angle(), at.link(5).angle(), 1e-7, where);
        assertEquals(at.link(3).omega(), at.link(5).omega(), 1e-7, where);
        assertEquals(at.link(3).epsilon(), at.link(5).epsilon(), 1e-6, where);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 3e-3, 0.01, 0.02, 0.5})
  void theFirstOfTwoGapsIsTheBreak(double overshoot) {
    for (Kinematics kinematics : onRocker(overshoot, 1e-9)) {
      double start = kinematics.drive().start();
      double q = kinematics.failure().orElseThrow().q();
      // The pins of links 4 and 5 are 0.25 + 1e-9 apart when the rocker is this far from their
      // line.
      double gap = Math.toDegrees(2 * Math.asin(Math.sqrt(1e-9 * (0.5 + 1e-9) / (4 * 0.25 * 0.5))));
      assertTrue(q < CRANK, "from " + start);
      assertEquals(ROCKER + overshoot + gap, kinematics.at(q).orElseThrow().link(3).angle(), 1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-4, 1e-3, 0.01, 0.03})
  void guidesThatTurnParallelTwiceBreakTheFirstTime(double overshoot) {
    // The lever of a 0.1 crank, pivoted 0.3 away, swings through asin(1/3) to either side.
    double slope = Math.toDegrees(Math.asin(1.0 / 3)) - overshoot;
    double expected = 180 + slope + Math.toDegrees(Math.asin(3 * Math.sin(Math.toRadians(slope))));
    for (double start : starts()) {
      Kinematics kinematics =
          Kinematics.of(
              Linkages.crank(
                  "<point name='C' x='0.3'/><guide name='k' y='1' angle='" + slope + "'/>",
                  0.1,
                  start,
                  "",
                  """
                  <group xsi:type='mech:RPR' pin='A' pivot='C'>
                    <link number='2'/><link number='3'><guide name='h'/></link></group>
                  <group xsi:type='mech:PRP' firstGuide='h' secondGuide='k'><hinge name='B'/>
                    <link number='4'/><link number='5'/></group>"""));
      assertEquals(expected, kinematics.failure().orElseThrow().q(), 1e-6, "from " + start);
    }
  }
}
