package org.assur.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assur.base.Vec;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.Triad;
import org.assur.model.topology.Bodies;
import org.assur.model.topology.GroupKind;
import org.assur.testing.RandomMechanisms;
import org.junit.jupiter.api.Test;

class AssembliesTest {
  /** The closure's changes of sign, with the first two legs solved as a four-bar on both sides. */
  private static int countBySweepingALeg(Mechanism mechanism, Triad triad) {
    Position start = Kinematics.of(mechanism).motion(1).position(0);
    Vec[] pins = triad.getPins().stream().map(pin -> start.point(pin).at()).toArray(Vec[]::new);
    Vec[] joints = triad.getJoints().stream().map(Bodies::local).toArray(Vec[]::new);
    double[] legs = triad.getLinks().stream().mapToDouble(Link::getLength).toArray();
    Vec side = joints[1].minus(joints[0]);
    int count = 0;
    double[] before = {Double.NaN, Double.NaN};
    for (int step = 0; step <= 36_000; step++) {
      Vec first = pins[0].plus(Vec.direction(step / 100.0).times(legs[0]));
      Vec d = pins[1].minus(first);
      double along = (side.dot(side) - legs[1] * legs[1] + d.dot(d)) / (2 * d.length());
      double[] now = new double[2];
      for (int k = 0; k < 2; k++) {
        double across = (2 * k - 1) * Math.sqrt(side.dot(side) - along * along);
        Vec axis = new Vec(along, across).turnedBy(d.unit()).unit().inAxes(side.unit());
        now[k] = first.plus(joints[2].minus(joints[0]).turnedBy(axis)).distance(pins[2]) - legs[2];
        count += now[k] * before[k] < 0 ? 1 : 0;
      }
      // Where the two sides meet and end, a root may lie between them.
      double[] edge = Double.isNaN(now[0]) ? before : now;
      count +=
          step > 0 && Double.isNaN(now[0]) != Double.isNaN(before[0]) && edge[0] * edge[1] < 0
              ? 1
              : 0;
      before = now;
    }
    return count;
  }

  @Test
  void allAssembliesOfATriadAreFoundAndEachCanBePicked() {
    Set<Integer> counts = new HashSet<>();
    for (int seed = 0; seed < 16; seed++) {
      Mechanism mechanism = RandomMechanisms.of(seed, GroupKind.CRANK, GroupKind.TRIAD);
      Triad triad = (Triad) mechanism.getGroups().get(1);
      List<Assemblies.Assembly> all = Assemblies.of(mechanism, triad);
      assertEquals(countBySweepingALeg(mechanism, triad), all.size(), "seed " + seed);
      counts.add(all.size());
      for (Assemblies.Assembly assembly : all) {
        triad.setBaseAngle(assembly.baseAngle() + 720);
        LinkState base = Kinematics.of(mechanism).motion(1).position(0).link(5);
        PropertiesTest.near(assembly.links().get(3).origin().at(), base.origin().at(), 1e-9);
      }
    }
    assertTrue(counts.containsAll(List.of(2, 4)), counts.toString());
  }
}
