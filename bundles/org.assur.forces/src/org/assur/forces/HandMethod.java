package org.assur.forces;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Vec;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Link;
import org.assur.model.topology.GroupKind;
import org.assur.model.topology.Pair;

/**
 * Orders one group's balance as the course does, so that each equation has no unknowns but those it
 * finds. The values are those of the solved position; nothing is solved again.
 */
final class HandMethod {
  private final List<Integer> links;
  private final List<Reaction> pairs = new ArrayList<>();
  private final List<Action> known = new ArrayList<>();
  private final List<Action> outer = new ArrayList<>();
  private final FreeBody body;

  private HandMethod(Equilibrium state, Group group) {
    links = group.getLinks().stream().map(Link::getNumber).toList();
    for (Reaction reaction : state.reactions()) {
      if (reaction.pair().group().equals(group)) {
        pairs.add(reaction);
      } else if (links.contains(reaction.from())) {
        known.add(reaction.forceOn(reaction.from()));
        known.add(reaction.coupleOn(reaction.from()));
      }
    }
    links.forEach(link -> known.addAll(state.loads(link).actions()));
    known.removeIf(action -> action.value() == 0);
    body = new FreeBody(known);
  }

  static GroupSolution solve(Equilibrium state, Group group) {
    HandMethod method = new HandMethod(state, group);
    Runnable steps =
        switch (GroupKind.of(group)) {
          case CRANK, SLIDER -> () -> method.single(state.balance(method.links.get(0)).acting());
          case CAM -> () -> method.single(force(method.pairs.get(0)));
          case RRR -> method::rrr;
          case RRP -> method::rrp;
          case RPR -> method::rpr;
          case PRP -> method::prp;
          case RPP -> method::rpp;
          case TRIAD -> method::triad;
          case GENERAL -> method::general;
        };
    steps.run();
    return new GroupSolution(
        group, List.copyOf(method.known), List.copyOf(method.outer), method.body.steps());
  }

  /** One link in one lower pair, held by a drive or by a cam. */
  private void single(Action holding) {
    Reaction pair = pairs.get(pairs.size() - 1);
    outer.add(holding);
    whole(pair);
    if (pair.pair() instanceof Pair.Revolute) {
      moments(pair.on(), pair, holding);
      polygon(pair.on(), force(pair));
    } else {
      body.polygon(links, List.of(holding, force(pair)), List.of());
      moments(pair.on(), pair, couple(pair));
    }
  }

  private void rrr() {
    hinged(pairs.get(0), pairs.get(1), pairs.get(2));
  }

  private void hinged(Reaction first, Reaction hinge, Reaction second) {
    tangential(first, hinge);
    tangential(second, hinge);
    body.polygon(links, List.of(along(first), along(second)), List.of(force(first), force(second)));
    polygon(hinge.on(), force(hinge));
  }

  private void rrp() {
    Reaction pin = pairs.get(0);
    Reaction hinge = pairs.get(1);
    Reaction guide = pairs.get(2);
    if (guide.pair() instanceof Pair.Sliding arc && arc.radius() != 0 && guide.couple() != 0) {
      // An arc holds its slider as a hinge at its centre would.
      Vec radial = guide.axis().left();
      Vec centre = guide.at().plus(radial.times(arc.radius() + arc.onSlider().at().y()));
      hinged(pin, hinge, new Reaction(arc, centre, radial, guide.force(), 0));
      return;
    }
    tangential(pin, hinge);
    whole(guide);
    body.polygon(links, List.of(along(pin), force(guide)), List.of(force(pin)));
    polygon(hinge.on(), force(hinge));
    moments(guide.on(), hinge, couple(guide));
  }

  private void rpr() {
    Reaction pin = pairs.get(0);
    Reaction slot = pairs.get(1);
    Reaction pivot = pairs.get(2);
    whole(pin);
    whole(pivot);
    blockCouple(pin, slot);
    moments(pivot.on(), pivot, force(slot));
    body.learn(slot.forceOn(slot.from()));
    polygon(pivot.on(), force(pivot));
    polygon(pin.on(), force(pin));
  }

  private void prp() {
    Reaction first = pairs.get(0);
    Reaction hinge = pairs.get(1);
    Reaction second = pairs.get(2);
    whole(first);
    whole(second);
    body.polygon(links, List.of(force(first), force(second)), List.of());
    polygon(hinge.on(), force(hinge));
    moments(first.on(), hinge, couple(first));
    moments(second.on(), hinge, couple(second));
  }

  private void rpp() {
    Reaction pin = pairs.get(0);
    Reaction slot = pairs.get(1);
    Reaction guide = pairs.get(2);
    whole(pin);
    whole(guide);
    body.polygon(List.of(guide.on()), List.of(force(slot), force(guide)), List.of());
    body.learn(slot.forceOn(slot.from()));
    polygon(pin.on(), force(pin));
    blockCouple(pin, slot);
    moments(guide.on(), guide, couple(guide));
  }

  /** The special point is that of the two legs which are furthest from parallel. */
  private void triad() {
    int third = 0;
    for (int leg = 0; leg < 3; leg++) {
      tangential(pairs.get(2 * leg), pairs.get(2 * leg + 1));
      third = Math.abs(sineWithout(leg)) > Math.abs(sineWithout(third)) ? leg : third;
    }
    Reaction one = pin(third + 1);
    Reaction other = pin(third + 2);
    double distance = other.at().minus(one.at()).cross(other.axis()) / sineWithout(third);
    Vec special = one.at().plus(one.axis().times(distance));
    body.moments(links, "S", special, true, along(pin(third)));
    body.join(force(pin(third)));
    if (one.on() > other.on()) {
      one = other;
      other = pin(third + 1);
    }
    body.polygon(links, List.of(along(one), along(other)), List.of(force(one), force(other)));
    for (int leg = 0; leg < 3; leg++) {
      Reaction joint = pairs.get(2 * leg + 1);
      polygon(joint.from(), joint.forceOn(joint.from()));
    }
  }

  private Reaction pin(int leg) {
    return pairs.get(2 * (leg % 3));
  }

  private double sineWithout(int leg) {
    return pin(leg + 1).axis().cross(pin(leg + 2).axis());
  }

  private void general() {
    List<Action> unknowns = new ArrayList<>();
    List<Action> inner = new ArrayList<>();
    for (Reaction pair : pairs) {
      unknowns.addAll(unknowns(pair));
      (pair.pair().inner() ? inner : outer).addAll(unknowns(pair));
    }
    body.simultaneous(links, List.copyOf(unknowns));
    body.closure(links, inner);
  }

  /** Splits an outer hinge's reaction, and finds the part across its link about the inner one. */
  private void tangential(Reaction pin, Reaction hinge) {
    outer.addAll(List.of(along(pin), pin.acrossOn(pin.on())));
    moments(pin.on(), hinge, pin.acrossOn(pin.on()));
  }

  /** Both forces on a block pass through its pin, so moments about it give the slot's couple. */
  private void blockCouple(Reaction pin, Reaction slot) {
    moments(pin.on(), pin, slot.coupleOn(slot.from()));
    body.learn(couple(slot));
  }

  private void whole(Reaction pair) {
    outer.addAll(unknowns(pair));
  }

  private void moments(int link, Reaction pole, Action unknown) {
    body.moments(List.of(link), force(pole).point(), pole.at(), false, unknown);
  }

  private void polygon(int link, Action unknown) {
    body.polygon(List.of(link), List.of(unknown), List.of());
  }

  private static List<Action> unknowns(Reaction pair) {
    return pair.pair() instanceof Pair.Sliding
        ? List.of(force(pair), couple(pair))
        : List.of(force(pair));
  }

  private static Action force(Reaction pair) {
    return pair.forceOn(pair.on());
  }

  private static Action along(Reaction pair) {
    return pair.alongOn(pair.on());
  }

  private static Action couple(Reaction pair) {
    return pair.coupleOn(pair.on());
  }
}
