package org.assur.plans.construction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assur.base.Message;
import org.assur.base.Unit;
import org.assur.base.Vec;
import org.assur.kinematics.LinkState;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Link;
import org.assur.model.topology.Bodies;
import org.assur.model.topology.GroupKind;
import org.assur.model.topology.Pair;
import org.assur.model.topology.Topology;
import org.assur.plans.construction.Formula.Factor;
import org.assur.plans.construction.Route.Track;

/** The classical construction for each kind of group; it is the same in both plans. */
final class GroupSteps {
  private final Draft draft;
  private final Spots spots;

  /** The bodies that never turn. */
  private final Set<Integer> level = new HashSet<>(Set.of(0));

  GroupSteps(Draft draft) {
    this.draft = draft;
    this.spots = draft.spots;
  }

  void add(Group group) {
    List<Pair> pairs = Topology.pairs(group);
    switch (GroupKind.of(group)) {
      case CRANK -> crank(hinge(pairs.get(0)), spots.of(group.getHinge()));
      case SLIDER -> slider(sliding(pairs.get(0)), spots.of(group.getHinge()));
      case RRR -> rrr(pairs);
      case RRP -> rrp(pairs);
      case RPR -> rpr(pairs);
      case PRP -> prp(pairs);
      case RPP -> rpp(pairs);
      case TRIAD -> new TriadSteps(draft, pairs).add();
      default -> taken(group, pairs);
    }
    for (Link link : group.getLinks()) {
      Bodies.places(link).forEach(place -> Links.locate(draft, spots.of(place)));
      if (link.getMass() > 0) {
        Links.locate(draft, spots.centre(link));
      }
    }
    draft.close(group);
  }

  private void crank(Spot pivot, Spot tip) {
    draft.takeRate(tip.link());
    Route.lay(draft, pivot, tip, tip.link());
    draft.join(tip.link(), pivot, tip);
  }

  private void slider(Pair.Sliding pair, Spot point) {
    Track track = track(pair, point);
    double rate = draft.computed(point).dot(track.along());
    Route.drive(draft, spots.primed(point, 0), point, track, rate);
    draft.join(point.link(), point);
    follow(track.slider(), track);
  }

  private void rrr(List<Pair> pairs) {
    Spot first = hinge(pairs.get(0));
    Spot inner = hinge(pairs.get(1));
    Spot second = hinge(pairs.get(2));
    Step.Crossed step =
        Route.cross(
            inner,
            Route.turning(draft, first, inner, link(pairs.get(0))),
            Route.turning(draft, second, inner, link(pairs.get(2))));
    Links.measure(draft, step.first().last(), first, inner);
    Links.measure(draft, step.second().last(), second, inner);
  }

  private void rrp(List<Pair> pairs) {
    Spot pin = hinge(pairs.get(0));
    Spot inner = hinge(pairs.get(1));
    Track track = track(sliding(pairs.get(2)), inner);
    Spot under = located(spots.primed(inner, track.carrier()));
    Step.Crossed step =
        Route.cross(
            inner,
            Route.turning(draft, pin, inner, link(pairs.get(0))),
            Route.sliding(draft, under, inner, track));
    Links.measure(draft, step.first().last(), pin, inner);
    draft.join(track.slider(), inner);
    if (track.radius() == 0) {
      follow(track.slider(), track);
    } else {
      roll(step.second().last(), track);
    }
  }

  private void rpr(List<Pair> pairs) {
    Spot pin = hinge(pairs.get(0));
    Spot pivot = hinge(pairs.get(2));
    Track slot = track(sliding(pairs.get(1)), pin);
    Spot onBlock = onBlock(pin, slot.slider());
    Spot onLever = spots.under(pin, slot.carrier());
    Route along = Route.sliding(draft, onBlock, onLever, slot);
    Route about = Route.turning(draft, pivot, onLever, slot.carrier());
    Step.Crossed step;
    if (pin.at().distance(pivot.at()) < Draft.SAME_PLACE) {
      draft.markSingular();
      step = Route.meet(draft.put(onLever, draft.image(pivot).value()), along, about);
    } else {
      step = Route.cross(onLever, along, about);
    }
    Links.measure(draft, step.second().last(), pivot, onLever);
    follow(slot.slider(), slot);
  }

  private void prp(List<Pair> pairs) {
    Spot inner = hinge(pairs.get(1));
    Track first = track(sliding(pairs.get(0)), inner);
    Track second = track(sliding(pairs.get(2)), inner);
    Spot underFirst = located(spots.under(inner, first.carrier()));
    Spot underSecond = located(spots.under(inner, second.carrier()));
    Route.cross(
        inner,
        Route.sliding(draft, underFirst, inner, first),
        Route.sliding(draft, underSecond, inner, second));
    for (Track track : List.of(first, second)) {
      draft.join(track.slider(), inner);
      follow(track.slider(), track);
    }
  }

  private void rpp(List<Pair> pairs) {
    Spot pin = hinge(pairs.get(0));
    Track guide = track(sliding(pairs.get(2)), pin);
    follow(guide.slider(), guide);
    Track slot = track(sliding(pairs.get(1)), pin);
    follow(slot.slider(), slot);
    Spot onBlock = onBlock(pin, slot.slider());
    Spot under = located(spots.under(pin, guide.carrier()));
    Spot onYoke = spots.under(pin, guide.slider());
    Route.cross(
        onYoke,
        Route.sliding(draft, onBlock, onYoke, slot),
        Route.sliding(draft, under, onYoke, guide));
    draft.join(guide.slider(), onYoke);
  }

  /** No classical construction: the hinges' vectors and the rates are taken as computed. */
  private void taken(Group group, List<Pair> pairs) {
    for (Pair pair : pairs) {
      if (pair instanceof Pair.Revolute) {
        Spot spot = hinge(pair);
        take(spot);
        draft.join(spot.link(), spot);
        draft.join(link(pair), spot);
      }
    }
    for (Link link : group.getLinks()) {
      if (draft.on(link.getNumber()).isEmpty()) {
        Spot first =
            Bodies.places(link).stream().findFirst().map(spots::of).orElse(spots.centre(link));
        take(first);
        draft.join(link.getNumber(), first);
      }
      draft.takeRate(link.getNumber());
    }
  }

  private void take(Spot spot) {
    if (spot.link() != 0 && !draft.has(spot)) {
      draft.add(new Step.Taken(draft.absolute(draft.put(spot, draft.computed(spot)))));
    }
  }

  /** A slider on a straight track turns with its carrier. */
  private void follow(int slider, Track track) {
    draft.rate(slider, draft.rate(track.carrier()), track.carrier(), null);
    if (!track.turns()) {
      level.add(slider);
    }
  }

  /** A slider on an arc also turns about the arc's centre. */
  private void roll(Term slip, Track track) {
    Formula formula =
        new Formula(
            draft.order.rate(track.slider()) + (track.turns() ? "^{r}" : ""),
            draft.order.rateUnit(),
            1,
            List.of(
                Links.magnitude(draft, slip), new Factor("ρ", track.radius(), Unit.LENGTH, -1)));
    double own = slip.vector().dot(track.along()) / track.radius();
    draft.rate(
        track.slider(),
        draft.rate(track.carrier()) + own,
        track.turns() ? track.carrier() : -1,
        formula);
  }

  private Track track(Pair.Sliding pair, Spot point) {
    int carrier = Bodies.number(pair.carrier());
    int slider = Bodies.number(pair.slider());
    Vec along = pair.onSlider().direction().turnedBy(draft.position.link(slider).axis());
    double radius = 0;
    if (pair.radius() != 0) {
      LinkState state = draft.position.link(carrier);
      Vec centre = state.toWorld(pair.onCarrier().shiftedLeft(pair.radius()).at());
      radius = along.cross(centre.minus(point.at()));
    }
    Message name =
        pair.guide() == null
            ? Route.TEXTS.message("direction.slot", carrier)
            : Route.TEXTS.message(
                radius == 0 ? "direction.guide" : "direction.arc", pair.guide().getName());
    Message mark =
        pair.guide() == null
            ? Route.TEXTS.message("mark.slot")
            : radius == 0 ? Message.literal("∥ " + pair.guide().getName()) : Message.literal("⊥ ρ");
    return new Track(carrier, slider, !level.contains(carrier), along, radius, name, mark);
  }

  private Spot onBlock(Spot pin, int block) {
    Spot spot = spots.under(pin, block);
    Links.copy(draft, spot, draft.image(pin));
    draft.join(block, spot);
    return spot;
  }

  private Spot located(Spot spot) {
    Links.locate(draft, spot);
    return spot;
  }

  private Spot hinge(Pair pair) {
    return spots.of(((Pair.Revolute) pair).place());
  }

  private static Pair.Sliding sliding(Pair pair) {
    return (Pair.Sliding) pair;
  }

  private static int link(Pair pair) {
    return pair.second().getNumber();
  }
}
