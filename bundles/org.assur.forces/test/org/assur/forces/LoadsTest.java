package org.assur.forces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.assur.base.Column;
import org.assur.base.Language;
import org.assur.base.Table;
import org.assur.kinematics.Kinematics;
import org.assur.model.mechanism.Acts;
import org.assur.model.mechanism.Force;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.MechanismFactory;
import org.assur.model.mechanism.Moment;
import org.assur.model.mechanism.RRR;
import org.assur.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Closed forms on a Scotch yoke, whose point K is at x = 0.1·cos q, and singular positions. */
class LoadsTest {
  private static Forces yoke(double omega, String onYoke) {
    return Forces.of(
        Kinematics.of(
            Cases.parse(
                """
                <frame><point name='O'/><point name='W' x='-0.5'/><guide name='g'/></frame>
                <group xsi:type='mech:Crank' pivot='O' omega='%s'>
                  <hinge name='A'/><link number='1' length='0.1'/></group>
                <group xsi:type='mech:RPP' pin='A' guide='g'>
                  <link number='2'/><link number='3'><point name='K'/>%s</link></group>
                """
                    .formatted(omega, onYoke))));
  }

  private static double force(Forces forces, double q) {
    return forces.at(q).orElseThrow().loads(3).applied().get(0).force().x();
  }

  @Test
  void anIndicatorDiagramHasACurveForEachStroke() {
    for (double omega : new double[] {3, -3}) {
      Forces forces =
          yoke(
              omega,
              """
              <force point='K' magnitude='100' over='TRAVEL'>
                <sample at='0' value='9' stroke='FORWARD'/><sample at='0.2' value='1' stroke='FORWARD'/>
                <sample at='0.2' value='0' stroke='BACK'/><sample at='0' value='2' stroke='BACK'/>
              </force>""");
      double sign = Math.signum(omega);
      assertEquals(50, force(forces, sign * 60), 1e-7);
      assertEquals(300, force(forces, sign * 300), 1e-7);
      assertEquals(300, force(forces, sign * 1020), 1e-7);
      assertEquals(900, force(forces, 180), 1e-7, "at rest, the stroke that begins");
      assertEquals(0, force(forces, 0), 1e-7);
      assertEquals(-(500 - 100) * 0.2, Dynamics.of(forces).orElseThrow().work(), 1e-8);
    }
  }

  @Test
  void aResistanceRunsOverItsWorkingStroke() {
    Forces forces =
        yoke(
            1,
            """
            <force point='K' magnitude='100' over='TRAVEL' acts='RESISTING'>
              <sample at='0' value='0'/><sample at='0.2' value='8'/>
            </force>""");
    assertEquals(200, force(forces, 60), 1e-7);
    assertEquals(0, force(forces, 300), 1e-9);
  }

  @Test
  void twoRowsAtOnePlaceMakeAStep() {
    Forces forces =
        yoke(
            1,
            """
            <force point='K' magnitude='-1' over='TRAVEL'>
              <sample at='0.13' value='0' stroke='FORWARD'/><sample at='0.13' value='700' stroke='FORWARD'/>
            </force>""");
    assertEquals(0, force(forces, 270), 1e-9);
    assertEquals(-700, force(forces, 300), 1e-9);
    assertEquals(0, force(forces, 30), 1e-9, "a stroke without rows");
    assertEquals(700 * 0.07, Dynamics.of(forces).orElseThrow().work(), 1e-7);
  }

  @Test
  void aTableOverQRepeatsAndMayTakeTwoTurns() {
    String table = "<force point='K' magnitude='2' over='Q'><sample at='0' value='0'/>%s</force>";
    Forces once = yoke(1, table.formatted("<sample at='270' value='27'/>"));
    assertEquals(18, force(once, 450), 1e-9);
    assertEquals(27, force(once, -45), 1e-9);
    Forces twice = yoke(1, table.formatted("<sample at='720' value='72'/>"));
    assertEquals(90, force(twice, 450), 1e-9);
    Dynamics dynamics = Dynamics.of(twice).orElseThrow();
    assertEquals(720, dynamics.cycle().range().length());
    assertEquals(-144 * 0.1, dynamics.work(), 1e-7);
  }

  @Test
  void loadsThatReverseTogetherMakeNoPeakBetweenThem() {
    // Both rest at the dead position, each over a sliver of q of its own width.
    Mechanism mechanism = Cases.load("rrr-coupler-point");
    Link rocker = mechanism.getGroups().get(1).getLinks().get(1);
    Moment moment = MechanismFactory.eINSTANCE.createMoment();
    moment.setMagnitude(40);
    moment.setActs(Acts.OPPOSING);
    rocker.getMoments().add(moment);
    Force force = MechanismFactory.eINSTANCE.createForce();
    force.setPoint(((RRR) rocker.eContainer()).getHinge());
    force.setMagnitude(300);
    force.setAngle(100);
    force.setActs(Acts.OPPOSING);
    rocker.getForces().add(force);
    Forces forces = Forces.of(Kinematics.of(mechanism));
    Table rows = ForceTable.of(forces.over(forces.kinematics().motion(36_000)));
    ForceSummary.of(forces)
        .peaks()
        .forEach(
            (id, peak) -> {
              if (id.startsWith("R")) {
                double most =
                    IntStream.range(0, 36_000)
                        .mapToDouble(rows.column(id)::value)
                        .max()
                        .orElseThrow();
                assertEquals(most, peak.value(), 1e-3 * most, id);
              }
            });
  }

  @Test
  void atADeadPositionTheLeverAndTheGroupsAgree() {
    Forces forces = yoke(3, "<force point='K' magnitude='900' angle='20'/><moment magnitude='7'/>");
    for (double q : new double[] {180, 180 + 1e-12, 180 - 1e-10, 540}) {
      assertEquals(0, forces.at(q).orElseThrow().lever().difference());
    }
  }

  @Test
  void aBlowBetweenSamplesCountsInPeakAndWork() {
    Forces forces =
        yoke(
            1,
            """
            <force point='K' magnitude='1000' over='Q'>
              <sample at='90.01' value='0'/><sample at='90.02' value='5'/><sample at='90.03' value='0'/>
            </force>""");
    ForceSummary summary = ForceSummary.of(forces);
    assertEquals(5000, summary.peaks().get("R1_2").value(), 1e-3);
    assertEquals(5000 * Math.toRadians(0.01) * 0.1, summary.dynamics().orElseThrow().work(), 1e-8);
  }

  @Test
  void aSpringPullsByItsStretchAndTakesNoWork() {
    Forces forces = yoke(1, "<spring point='K' anchor='W' stiffness='1000' freeLength='0.48'/>");
    assertEquals(-70, force(forces, 60), 1e-9);
    assertEquals(80, force(forces, 180), 1e-9);
    Dynamics dynamics = Dynamics.of(forces).orElseThrow();
    assertEquals(0, dynamics.work());
    assertEquals(500 * (0.12 * 0.12 - 0.08 * 0.08), dynamics.loadWork(180), 1e-9);
  }

  @Test
  void theNormalForceMovesToStandForTheCouple() {
    Forces forces =
        yoke(1, "<force point='K' magnitude='50'/><force point='K' magnitude='20' angle='270'/>");
    Reaction guide = forces.at(90).orElseThrow().reactions().get(3);
    assertEquals(20, guide.across(), 1e-12);
    assertEquals(-50 * 0.1 / 20, guide.shift().orElseThrow(), 1e-12);
  }

  @Test
  void aRockersSwingPointIsItsCentreOfPercussion() {
    Equilibrium state =
        Forces.of(Kinematics.of(Cases.load("assignment-08-shaper"))).at(30).orElseThrow();
    var lever = state.position().link(3);
    var swing = lever.toLocal(state.loads(3).swingPoint(lever.axis()).orElseThrow());
    assertEquals(0.25 + 0.1 * 0.5 * 0.5 / 0.25, swing.x(), 1e-12);
  }

  @ParameterizedTest
  @MethodSource("org.assur.testing.Cases#changePoints")
  void aChangePointHasEmptyCellsAndAWarning(String name) {
    Mechanism mechanism = Cases.load(name);
    mechanism.getGroups().get(1).getLinks().get(0).setMass(2);
    Kinematics kinematics = Kinematics.of(mechanism);
    Forces forces = Forces.of(kinematics);
    double q = kinematics.changePoints()[0];
    Table table = ForceTable.full(forces.over(kinematics.motionAt(q, q + 0.01)));
    assertFalse(table.column("R1_2").has(0) || table.column("M1").has(0));
    assertEquals(table.column("P1").value(1), table.column("P1.lever").value(0), 0.1);
    for (Column column : table.columns()) {
      assertTrue(!column.has(0) || Double.isFinite(column.value(0)), column.id());
    }
    assertTrue(forces.warning(q).orElseThrow().text(Language.EN).contains("(2,3) is at a change"));
    assertTrue(forces.at(q).isEmpty());
    var peaks = ForceSummary.of(forces).peaks();
    assertTrue(peaks.containsKey("M1") && !peaks.containsKey("R1_2"));
  }

  @Test
  void aLimitHasAWarningAndNoPeaks() {
    Mechanism mechanism = Cases.load("breaks/triple-rocker");
    mechanism.getGroups().get(1).getLinks().get(0).setMass(2);
    Kinematics kinematics = Kinematics.of(mechanism);
    Forces forces = Forces.of(kinematics);
    assertTrue(
        forces.warning(kinematics.reach().to()).orElseThrow().text(Language.EN).contains("limit"));
    assertTrue(forces.warning(150).isPresent() && forces.warning(90).isEmpty());
    assertTrue(ForceSummary.of(forces).peaks().isEmpty());
  }
}
