package org.assur.kinematics;

import static org.assur.kinematics.PropertiesTest.near;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assur.base.Vec;
import org.assur.model.mechanism.Mechanism;
import org.assur.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangePointsTest {
  /** Distances from a change point, in degrees. */
  private static final double[] OFFSETS = {0, 1e-12, 1e-9, 1e-6, 1e-3, 0.1, 0.9, 1.99, 2.01, 7};

  private static DoubleStream around(double... points) {
    return DoubleStream.of(points)
        .flatMap(q -> DoubleStream.of(OFFSETS).flatMap(d -> DoubleStream.of(q - d, q + d)));
  }

  private static void parallel(Kinematics kinematics, DoubleStream places, double tolerance) {
    assertTrue(kinematics.failure().isEmpty());
    places.forEach(
        q -> {
          Position at = kinematics.at(q).orElseThrow();
          PointState coupler = at.point("B").minus(at.point("A"));
          near(at.point("C").at().minus(at.point("O").at()), coupler.at(), tolerance);
          near(Vec.ZERO, coupler.velocity(), tolerance);
          near(Vec.ZERO, coupler.acceleration(), tolerance);
        });
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.1, 30", "0.3, 0.1, 0", "0.1, 0.3, 179.5", "0.2, 0.19, 1e-4", "0.2, 0.2, 45"})
  void aParallelogramStaysOneOnAndNearItsChangePoints(double ground, double crank, double start) {
    Mechanism mechanism = Linkages.fourBar(ground, crank, ground, crank, start);
    parallel(Kinematics.of(mechanism), around(180, 360, -180, 900), 1e-8);
    Kinematics moved = Kinematics.of(Linkages.moved(mechanism, 33.3, new Vec(1.7, -0.9)));
    parallel(moved, around(213.3, 393.3), 1e-7);
    assertEquals(1, moved.turns());
    assertEquals(2, moved.changePoints().length);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.1, 30", "0.1, 0.3, 179.5", "0.2, 0.2, 45"})
  void soDoesOneThatIsAGeneralGroup(double ground, double crank, double start) {
    Mechanism mechanism = Linkages.general(Linkages.fourBar(ground, crank, ground, crank, start));
    parallel(Kinematics.of(mechanism), around(180, 360, 0), 1e-7);
    assertEquals(2, Kinematics.of(mechanism).changePoints().length);
  }

  @Test
  void aLinkageThatJustMissesItsChangePointsKeepsItsAssembly() {
    Mechanism almost = Linkages.fourBar(0.3, 0.1 - 1e-8, 0.3, 0.1, 30);
    for (Mechanism mechanism : List.of(almost, Linkages.general(almost))) {
      Kinematics kinematics = Kinematics.of(mechanism);
      assertEquals(0, kinematics.changePoints().length);
      Position at = kinematics.at(270).orElseThrow();
      assertTrue(at.link(2).axis().cross(at.link(3).axis()) > 0);
    }
  }

  @Test
  void aKiteTakesTwoTurns() {
    Mechanism kite = Linkages.fourBar(0.1, 0.1, 0.25, 0.25, 40);
    for (Mechanism mechanism : List.of(kite, Linkages.general(kite))) {
      Kinematics kinematics = Kinematics.of(mechanism);
      assertEquals(2, kinematics.turns());
      // B stays on the bisector of the crank angle.
      around(360, 720, 7200)
          .forEach(
              q -> {
                Vec half = Vec.direction(q / 2);
                double reach = 0.1 * half.x() + Math.sqrt(0.0625 - 0.01 * half.y() * half.y());
                near(half.times(reach), kinematics.at(q).orElseThrow().point("B").at(), 1e-10);
              });
    }
  }

  @Test
  void aLeverWhosePinPassesItsPivotTurnsAtHalfSpeed() {
    String lever =
        "<group xsi:type='mech:RPR' pin='A' pivot='C'><link number='2'/><link number='3'/></group>";
    Kinematics kinematics =
        Kinematics.of(Linkages.crank("<point name='C' x='0.1'/>", 0.1, 90, "", lever));
    assertEquals(2, kinematics.turns());
    around(360, 720)
        .forEach(
            q -> {
              LinkState link = kinematics.at(q).orElseThrow().link(3);
              near(Vec.direction(90 + q / 2), link.axis(), 1e-10);
              assertEquals(0.5, link.omega(), 1e-9);
              assertEquals(0, link.epsilon(), 1e-8);
            });
  }

  @Test
  void parallelogramsInAChainPassTheirChangePointsTogether() {
    StringBuilder frame = new StringBuilder();
    StringBuilder groups = new StringBuilder();
    for (int i = 1; i <= 4; i++) {
      frame.append("<point name='C%d' x='%s'/>".formatted(i, 0.3 * i));
      groups.append(
          """
          <group xsi:type='mech:RRR' first='%s' second='C%d'><hinge name='B%d'/>
            <link number='%d' length='0.3'/><link number='%d' length='0.1'/></group>"""
              .formatted(i == 1 ? "A" : "B" + (i - 1), i, i, 2 * i, 2 * i + 1));
    }
    Kinematics kinematics =
        Kinematics.of(Linkages.crank(frame.toString(), 0.1, 30, "", groups.toString()));
    assertArrayEquals(new double[] {180, 360}, kinematics.changePoints(), 1e-6);
    around(180, 360)
        .forEach(
            q -> {
              Position at = kinematics.at(q).orElseThrow();
              assertEquals(1, at.link(9).omega(), 1e-8);
              assertEquals(0, at.link(9).epsilon(), 1e-6);
            });
  }

  @Test
  void guidesThatCoincideWhenParallelAreNoBreak() {
    // Maclaurin's trisectrix: r = a·sin 3q / sin 2q is finite at q = 0.
    Mechanism mechanism =
        Linkages.crank(
            "<point name='C' x='0.2'/>",
            0.1,
            -20,
            "<guide name='g'/>",
            """
            <group xsi:type='mech:Crank' pivot='C' angle='-60' omega='3'><hinge name='D'/>
              <link number='2' length='0.1'><guide name='h'/></link></group>
            <group xsi:type='mech:PRP' firstGuide='g' secondGuide='h'><hinge name='B'/>
              <link number='3'/><link number='4'/></group>""");
    Linkages.crankOf(mechanism).setSweep(40);
    PointState node = Kinematics.of(mechanism).at(0).orElseThrow().point("B");
    near(new Vec(0.3, 0), node.at(), 1e-10);
    near(new Vec(0, 0.3), node.velocity(), 1e-9);
  }

  @Test
  void onlyRowsOnAChangePointAreSingular() {
    Motion motion = Kinematics.of(Cases.load("change-points/parallelogram")).motion(12);
    int[] singular = IntStream.range(0, 12).filter(motion::singular).toArray();
    assertArrayEquals(new int[] {5, 11}, singular);
  }
}
