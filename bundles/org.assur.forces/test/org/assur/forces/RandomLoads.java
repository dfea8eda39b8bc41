package org.assur.forces;

import java.util.List;
import java.util.Random;
import org.assur.model.mechanism.Acts;
import org.assur.model.mechanism.Balancing;
import org.assur.model.mechanism.Crank;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Load;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.MechanismFactory;
import org.assur.model.mechanism.Over;
import org.assur.model.mechanism.Place;
import org.assur.model.mechanism.Stroke;
import org.assur.model.topology.Bodies;
import org.assur.model.topology.Topology;

/** Gives a mechanism seeded masses and every kind of load. */
final class RandomLoads {
  private static final MechanismFactory FACTORY = MechanismFactory.eINSTANCE;

  private RandomLoads() {}

  static Mechanism on(Mechanism mechanism, long seed) {
    Random random = new Random(seed * 7919 + 13);
    List<Link> links = Topology.of(mechanism).links();
    for (Link link : links) {
      if (link.eContainer() instanceof Crank crank && random.nextBoolean()) {
        crank.setBalancing(Balancing.FORCE);
      }
      if (random.nextInt(6) == 0) {
        continue;
      }
      link.setMass(random.nextDouble(10));
      link.setInertia(random.nextDouble(0.1));
      var centre = FACTORY.createCentre();
      centre.setName("centre" + link.getNumber());
      centre.setX(random.nextDouble(-0.2, 0.2));
      centre.setY(random.nextDouble(-0.2, 0.2));
      link.setCentre(centre);
      var force = FACTORY.createForce();
      force.setPoint(pick(Bodies.places(link), random));
      force.setAngle(random.nextDouble(360));
      force.setTurnsWithLink(random.nextBoolean());
      link.getForces().add(fill(force, 200, random));
      link.getMoments().add(fill(FACTORY.createMoment(), 20, random));
      if (random.nextInt(3) == 0) {
        int earlier = random.nextInt(links.indexOf(link) + 1);
        List<Place> anchors =
            Bodies.places(earlier == 0 ? mechanism.getFrame() : links.get(earlier - 1));
        if (!anchors.isEmpty()) {
          var spring = FACTORY.createSpring();
          spring.setPoint(centre);
          spring.setAnchor(pick(anchors, random));
          spring.setStiffness(random.nextDouble(500));
          spring.setFreeLength(random.nextDouble(0.3));
          link.getSprings().add(spring);
        }
      }
    }
    return mechanism;
  }

  private static <T extends Load> T fill(T load, double size, Random random) {
    load.setMagnitude(random.nextDouble(-size, size));
    load.setActs(pick(Acts.VALUES, random));
    if (random.nextInt(8) == 0) {
      load.setOver(random.nextBoolean() ? Over.Q : Over.TRAVEL);
      for (int i = 0; i < 4; i++) {
        var sample = FACTORY.createSample();
        sample.setAt(random.nextDouble(load.getOver() == Over.Q ? 360 : 0.2));
        sample.setValue(random.nextDouble(-1, 1));
        sample.setStroke(pick(Stroke.VALUES, random));
        load.getSamples().add(sample);
      }
    }
    return load;
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
