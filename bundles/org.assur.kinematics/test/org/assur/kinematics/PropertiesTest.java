package org.assur.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assur.base.Vec;
import org.assur.model.mechanism.Input;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.Place;
import org.assur.model.topology.Bodies;
import org.assur.model.topology.Pair;
import org.assur.model.topology.Seat;
import org.assur.testing.RandomMechanisms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every mechanism, on seeded random ones with all kinds of group. */
class PropertiesTest {
  private static final Map<Integer, Mechanism> MECHANISMS = new HashMap<>();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("assur.seeds", 32));
  }

  private static Mechanism mechanism(int seed) {
    return MECHANISMS.computeIfAbsent(seed, RandomMechanisms::any);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPairHoldsSoLengthsAreKept(int seed) {
    Kinematics kinematics = Kinematics.of(mechanism(seed));
    Motion motion = kinematics.motion(37);
    assertEquals(37, motion.size());
    for (int row = 0; row < motion.size(); row++) {
      for (Pair pair : kinematics.topology().pairs()) {
        assertEquals(1, motion.position(row).link(pair.second()).axis().length(), 1e-12);
        assertEquals(0, gap(pair, motion.position(row)), 1e-11, Bodies.label(pair.group()));
      }
    }
  }

  static double gap(Pair pair, Position position) {
    LinkState first = position.link(pair.first());
    LinkState second = position.link(pair.second());
    if (pair instanceof Pair.Revolute hinge) {
      return first.toWorld(hinge.onFirst()).distance(second.toWorld(hinge.onSecond()));
    }
    if (pair instanceof Pair.Sliding slide) {
      Seat slider = inWorld(slide.onSlider(), position.link(slide.slider()));
      Seat track = inWorld(slide.onCarrier(), position.link(slide.carrier()));
      return slide.radius() != 0
          ? slider.shiftedLeft(slide.radius()).at().distance(track.shiftedLeft(slide.radius()).at())
          : Math.abs(leftOf(track, slider)) + slider.direction().distance(track.direction());
    }
    Pair.Contact contact = (Pair.Contact) pair;
    Seat cam = inWorld(contact.onFirst().seat(), first);
    Seat tip = inWorld(contact.onSecond().seat(), second);
    if (contact.onFirst().line() || contact.onSecond().line()) {
      return contact.gap() - (contact.onFirst().line() ? leftOf(cam, tip) : leftOf(tip, cam));
    }
    return contact.gap() - cam.at().distance(tip.at());
  }

  private static Seat inWorld(Seat seat, LinkState link) {
    return new Seat(link.toWorld(seat.at()), seat.direction().turnedBy(link.axis()));
  }

  private static double leftOf(Seat line, Seat point) {
    return line.direction().cross(point.at().minus(line.at()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ratesMatchFiniteDifferences(int seed) {
    Mechanism steady =
        Linkages.changed(
            mechanism(seed),
            object -> {
              Linkages.set(object, "epsilon", 0);
              Linkages.set(object, "acceleration", 0);
            });
    Kinematics kinematics = Kinematics.of(steady);
    Drive drive = kinematics.drive();
    double h = 1e-6 * drive.span();
    double dt = 2 * h * drive.scale() / drive.rate();
    for (int i = 1; i < 8; i++) {
      double q = drive.start() + (drive.end() - drive.start()) * i / 8.3;
      Motion motion = kinematics.motionAt(q - h, q, q + h);
      for (Place place : kinematics.topology().places()) {
        PointTrack track = motion.point(place.getName());
        PointState change = track.state(2).minus(track.state(0));
        near(track.state(1).velocity(), change.at().times(1 / dt), 1e-6);
        near(track.state(1).acceleration(), change.velocity().times(1 / dt), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inputAccelerationsAddTheirShareOfTheVelocities(int seed) {
    Mechanism pushed = Linkages.changed(mechanism(seed), object -> {});
    Input input = (Input) pushed.getGroups().get(0);
    Linkages.set(input, "epsilon", Drive.of(input).acceleration() + 3);
    Linkages.set(
        input,
        "acceleration",
        Drive.of((Input) mechanism(seed).getGroups().get(0)).acceleration() + 3);
    Kinematics kinematics = Kinematics.of(mechanism(seed));
    double q = kinematics.drive().q(2, 7);
    Position more = Kinematics.of(pushed).at(q).orElseThrow();
    for (Place place : kinematics.topology().places()) {
      Vec share = kinematics.virtual(0, q).position(0).point(place).velocity().times(3);
      Vec before = kinematics.at(q).orElseThrow().point(place).acceleration();
      near(before.plus(share), more.point(place).acceleration(), 1e-10);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void movingTurningMirroringAndScalingChangeNothingElse(int seed) {
    Mechanism original = mechanism(seed);
    Vec shift = new Vec(7, -3);
    double angle = seed % 2 == 0 ? 90 : 37 + seed;
    double factor = seed % 2 == 0 ? 1000 : 0.003;
    Motion motion = Kinematics.of(original).motion(11);
    same(
        motion, Linkages.moved(original, angle, shift), shift, v -> v.inAxes(Vec.direction(angle)));
    same(motion, Linkages.mirrored(original), Vec.ZERO, v -> new Vec(v.x(), -v.y()));
    same(motion, Linkages.scaled(original, factor), Vec.ZERO, v -> v.times(1 / factor));
  }

  private static void same(Motion expected, Mechanism other, Vec shift, UnaryOperator<Vec> back) {
    Motion motion = Kinematics.of(other).motion(expected.size());
    assertEquals(expected.size(), motion.size());
    for (Place place : expected.kinematics().topology().places()) {
      for (int row = 0; row < motion.size(); row++) {
        PointState one = expected.position(row).point(place);
        PointState two = motion.position(row).point(place);
        near(one.at(), back.apply(two.at().minus(shift)), 1e-9);
        near(one.velocity(), back.apply(two.velocity()), 1e-9);
        near(one.acceleration(), back.apply(two.acceleration()), 1e-8);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRowDoesNotDependOnTheOthers(int seed) {
    Kinematics kinematics = Kinematics.of(mechanism(seed));
    int ends = kinematics.drive().wholeTurns() ? 0 : 1;
    Motion coarse = kinematics.motion(3 + ends);
    List<Position> fine = new ArrayList<>();
    kinematics.stream(
        1500 + ends,
        block -> IntStream.range(0, block.size()).mapToObj(block::position).forEach(fine::add));
    assertEquals(1500 + ends, fine.size());
    for (int row = 0; row < coarse.size(); row++) {
      assertEquals(coarse.q(row), fine.get(500 * row).q(), 1e-12);
      for (Place place : kinematics.topology().places()) {
        PointState state = coarse.position(row).point(place);
        near(state.at(), fine.get(500 * row).point(place).at(), 1e-12);
        near(state.acceleration(), fine.get(500 * row).point(place).acceleration(), 1e-10);
      }
    }
  }

  static void near(Vec expected, Vec actual, double part) {
    assertEquals(
        0, expected.distance(actual), part * (1 + expected.length()), expected + " ≠ " + actual);
  }
}
