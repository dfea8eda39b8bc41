package org.assur.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.assur.base.Refusal;
import org.assur.base.Vec;
import org.assur.kinematics.Kinematics;
import org.assur.kinematics.Position;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.Place;
import org.assur.structure.sketch.ChainSketch;
import org.assur.structure.sketch.SketchFiles;
import org.assur.tables.read.TableReader;
import org.assur.testing.Cases;

/** Mechanisms that several tests of this bundle share. */
public final class Samples {
  private Samples() {}

  public static ChainSketch sketch(String name) throws Refusal {
    return SketchFiles.read(TableReader.read(Cases.bytes("sketches/" + name + ".csv"), name));
  }

  /** A sketch from rows of joint, x, y, links, guide and input, with semicolons between rows. */
  public static ChainSketch rows(String rows) throws Refusal {
    String table = "joint,x,y,links,guide,input;" + rows;
    return SketchFiles.read(TableReader.parse(table.replace(';', '\n'), "sketch.csv"));
  }

  public static Kinematics moving(String sketch) throws Refusal {
    return Kinematics.of(sketch(sketch).mechanism());
  }

  /** An eccentric of radius 0.05, whose centre A lies 0.02 from O, with a follower. */
  public static Mechanism eccentric(String attributes, String follower) {
    return Cases.parse(
        "<frame><point name='O'/><point name='C' x='0.2' y='0.1'/><guide name='g'/></frame>"
            + "<group xsi:type='mech:Crank' pivot='O' omega='3'>"
            + "<hinge name='A'/><link number='1' length='0.02'/></group>"
            + "<group xsi:type='mech:Cam' camCentre='A' camRadius='0.05' "
            + attributes
            + "><link number='2' mass='2'>"
            + follower
            + "</link></group>");
  }

  /** Every point of the first position lies at the same place in the second. */
  public static void assertSamePose(Position expected, Position actual) {
    for (Place place : expected.kinematics().topology().places()) {
      String name = place.getName();
      assertNear(expected.point(name).at(), actual.point(name).at(), 1e-8, name);
    }
  }

  public static void assertNear(Vec expected, Vec actual, double tolerance, String what) {
    assertEquals(0, expected.distance(actual), tolerance, what + ": " + expected + " " + actual);
  }
}
