package org.assur.forces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.assur.kinematics.Drive;
import org.assur.kinematics.Kinematics;
import org.assur.model.mechanism.Crank;
import org.assur.model.mechanism.Mechanism;
import org.assur.testing.Cases;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlywheelTest {
  private static final int STEPS = 3600;

  /**
   * The equation of motion is taken from kinetostatics, not from reduced quantities: the drive
   * moment is M₀(q) + C(q)·ω² + J(q)·ε, and three analyses at other rates give the coefficients.
   */
  @ParameterizedTest
  @CsvSource({
    "assignment-08-shaper, 0.05",
    "assignment-01-drawing-press, 0.2",
    "assignment-02-conveyor, 0.02",
    "rpr-offset, 0.1",
    "triad, 0.05",
    "assignment-08-shaper, 1.5"
  })
  void integratedMotionKeepsWithinTheFluctuation(String name, double allowed) {
    Mechanism mechanism = Cases.load(name);
    Dynamics dynamics = dynamics(mechanism);
    Flywheel flywheel = dynamics.flywheel(allowed).orElseThrow();
    Drive drive = dynamics.forces().kinematics().drive();
    double[] slow = moments(mechanism, 1, 0);
    double[] fast = moments(mechanism, 2, 0);
    double[] pushed = moments(mechanism, 1, 1);
    Slope slope =
        (i, omega) -> {
          double c = (fast[i] - slow[i]) / 3;
          double spare = dynamics.meanDrive() - (slow[i] - c) - c * omega * omega;
          return spare / (pushed[i] - slow[i] + flywheel.inertia()) / omega;
        };
    double h = drive.direction() * 2 * Math.PI / STEPS;
    double omega = flywheel.omega(drive.start());
    DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    for (int i = 0; i < 2 * STEPS; i += 2) {
      double k1 = slope.at(i, omega);
      double k2 = slope.at(i + 1, omega + h / 2 * k1);
      double k3 = slope.at(i + 1, omega + h / 2 * k2);
      omega += h / 6 * (k1 + 2 * k2 + 2 * k3 + slope.at(i + 2, omega + h * k3));
      speeds.accept(omega / drive.rate());
      if (i % 200 == 198) {
        assertEquals(flywheel.omega(q(drive, i + 2)), omega, 1e-5 * Math.abs(omega));
      }
    }
    assertEquals(flywheel.fluctuation(), speeds.getMax() - speeds.getMin(), 1e-4 * allowed);
    assertEquals(1, (speeds.getMax() + speeds.getMin()) / 2, 1e-4 * allowed);
    assertEquals(flywheel.inertia() > 0, flywheel.fluctuation() == allowed);
  }

  @Test
  void shaperTakesItsResistanceTimesItsStroke() {
    Dynamics dynamics = dynamics(Cases.load("assignment-08-shaper"));
    assertEquals(800.0 / 3, dynamics.work(), 1e-7);
    assertEquals(800.0 / 3 / (2 * Math.PI), dynamics.meanDrive(), 1e-8);
    assertEquals(dynamics.meanDrive() * 7.4351026135, dynamics.meanPower(), 1e-9);
    assertEquals(-2 * dynamics.work(), dynamics.loadWork(720), 1e-7);
  }

  @Test
  void anUnbalancedCrankNeedsItsSwingOfEnergyOverDeltaOmegaSquared() {
    Dynamics dynamics = dynamics(crank(-10));
    assertEquals(0, dynamics.work());
    double total = 2 * 3 * 9.81 * 0.2 / (0.05 * 100);
    Flywheel flywheel = dynamics.flywheel().orElseThrow();
    assertEquals(total - 3 * 0.2 * 0.2, flywheel.inertia(), 1e-9);
    assertEquals(-90, flywheel.fastest().q(), 1e-4);
    assertEquals(-10.25, flywheel.fastest().value(), 1e-12);
  }

  @Test
  void aFastCrankNeedsNoFlywheel() {
    Flywheel flywheel = dynamics(crank(100)).flywheel().orElseThrow();
    assertEquals(0, flywheel.inertia());
    assertEquals(2 * 3 * 9.81 * 0.2 / (0.12 * 1e4), flywheel.fluctuation(), 1e-10);
  }

  @Test
  void aBareMechanismRunsEvenly() {
    Mechanism bare = crank(5);
    bare.getGroups().get(0).getLinks().get(0).setMass(0);
    assertEquals(5, dynamics(bare).flywheel().orElseThrow().omega(33));
    assertTrue(ForceSummary.of(Forces.of(Kinematics.of(bare))).sections().isEmpty());
  }

  @Test
  void aPartTurnHasWorkAndNoFlywheel() {
    Mechanism mechanism = crank(1);
    ((Crank) mechanism.getGroups().get(0)).setSweep(90);
    Dynamics dynamics = dynamics(mechanism);
    assertEquals(3 * 9.81 * 0.2, dynamics.work(), 1e-10);
    assertTrue(dynamics.flywheel().isEmpty() && dynamics.whyNoFlywheel().isPresent());
  }

  @Test
  void peaksLieBetweenRows() {
    Mechanism mechanism = crank(10);
    ((Crank) mechanism.getGroups().get(0)).setAngle(0.123);
    var peaks = ForceSummary.of(Forces.of(Kinematics.of(mechanism))).peaks();
    assertEquals(3 * (9.81 + 20), peaks.get("R0_1").value(), 1e-9);
    assertEquals(270, peaks.get("R0_1").q(), 1e-4);
    assertEquals(3 * 9.81 * 0.2, Math.abs(peaks.get("M1").value()), 1e-9);
    assertEquals(60, peaks.get("shaking").value(), 1e-9);
  }

  private interface Slope {
    double at(int index, double omega);
  }

  private static Mechanism crank(double omega) {
    return Cases.parse(
        "<frame><point name='O'/></frame><group xsi:type='mech:Crank' pivot='O' omega='"
            + omega
            + "'><hinge name='A'/><link number='1' length='0.4' mass='3'/></group>");
  }

  private static Dynamics dynamics(Mechanism mechanism) {
    return Dynamics.of(Forces.of(Kinematics.of(mechanism))).orElseThrow();
  }

  private static double q(Drive drive, int halfSteps) {
    return drive.start() + drive.direction() * 180.0 * halfSteps / STEPS;
  }

  private static double[] moments(Mechanism original, double speed, double epsilon) {
    Mechanism mechanism = EcoreUtil.copy(original);
    Crank crank = (Crank) mechanism.getGroups().get(0);
    crank.setOmega(Math.copySign(speed, crank.getOmega()));
    crank.setEpsilon(epsilon);
    Kinematics kinematics = Kinematics.of(mechanism);
    Drive drive = kinematics.drive();
    double[] q = IntStream.rangeClosed(0, 2 * STEPS).mapToDouble(i -> q(drive, i)).toArray();
    ForceColumns columns = Forces.of(kinematics).over(kinematics.motionAt(q));
    return IntStream.range(0, q.length).mapToDouble(row -> columns.drive(drive, row)).toArray();
  }
}
