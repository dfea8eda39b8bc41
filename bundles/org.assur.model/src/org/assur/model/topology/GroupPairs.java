package org.assur.model.topology;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Vec;
import org.assur.model.mechanism.Cam;
import org.assur.model.mechanism.Crank;
import org.assur.model.mechanism.General;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Guide;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.PRP;
import org.assur.model.mechanism.Pin;
import org.assur.model.mechanism.Place;
import org.assur.model.mechanism.RPP;
import org.assur.model.mechanism.RPR;
import org.assur.model.mechanism.RRP;
import org.assur.model.mechanism.RRR;
import org.assur.model.mechanism.Side;
import org.assur.model.mechanism.Slide;
import org.assur.model.mechanism.Slider;
import org.assur.model.mechanism.Triad;
import org.assur.model.mechanism.util.MechanismSwitch;
import org.assur.model.topology.Pair.Profile;
import org.jspecify.annotations.Nullable;

/** The pairs that each kind of group brings. A dyad's are outer, inner, outer. */
final class GroupPairs extends MechanismSwitch<List<Pair>> {
  @Override
  public List<Pair> caseCrank(Crank crank) {
    return List.of(pinned(link(crank, 0), Vec.ZERO, crank.getPivot()));
  }

  @Override
  public List<Pair> caseSlider(Slider slider) {
    return List.of(guided(link(slider, 0), Seat.AXIS, slider.getGuide()));
  }

  @Override
  public List<Pair> caseRRR(RRR dyad) {
    return List.of(
        pinned(link(dyad, 0), Vec.ZERO, dyad.getFirst()),
        pinned(link(dyad, 1), tip(link(dyad, 1)), dyad.getHinge()),
        pinned(link(dyad, 1), Vec.ZERO, dyad.getSecond()));
  }

  @Override
  public List<Pair> caseRRP(RRP dyad) {
    return List.of(
        pinned(link(dyad, 0), Vec.ZERO, dyad.getPin()),
        pinned(link(dyad, 1), Vec.ZERO, dyad.getHinge()),
        guided(link(dyad, 1), Seat.AXIS.shiftedLeft(-dyad.getOffset()), dyad.getGuide()));
  }

  @Override
  public List<Pair> caseRPR(RPR dyad) {
    return List.of(
        pinned(link(dyad, 0), Vec.ZERO, dyad.getPin()),
        slot(dyad, Seat.AXIS, Seat.AXIS.shiftedLeft(dyad.getOffset())),
        pinned(link(dyad, 1), Vec.ZERO, dyad.getPivot()));
  }

  @Override
  public List<Pair> casePRP(PRP dyad) {
    return List.of(
        guided(link(dyad, 0), Seat.AXIS.shiftedLeft(-dyad.getFirstOffset()), dyad.getFirstGuide()),
        pinned(link(dyad, 1), Vec.ZERO, dyad.getHinge()),
        guided(
            link(dyad, 1), Seat.AXIS.shiftedLeft(-dyad.getSecondOffset()), dyad.getSecondGuide()));
  }

  @Override
  public List<Pair> caseRPP(RPP dyad) {
    Seat slot = new Seat(Vec.ZERO, Vec.direction(dyad.getSlotAngle()));
    return List.of(
        pinned(link(dyad, 0), Vec.ZERO, dyad.getPin()),
        slot(dyad, Seat.AXIS.shiftedLeft(-dyad.getOffset()), slot),
        guided(link(dyad, 1), Seat.AXIS, dyad.getGuide()));
  }

  @Override
  public List<Pair> caseTriad(Triad triad) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Link leg = link(triad, i);
      Place joint = triad.getJoints().get(i);
      pairs.add(pinned(leg, Vec.ZERO, triad.getPins().get(i)));
      pairs.add(
          new Pair.Revolute(triad, leg, tip(leg), link(triad, 3), Bodies.local(joint), joint));
    }
    return List.copyOf(pairs);
  }

  @Override
  public List<Pair> caseGeneral(General group) {
    List<Pair> pairs = new ArrayList<>();
    for (Link link : group.getLinks()) {
      for (Pin pin : link.getPins()) {
        pairs.add(pinned(link, new Vec(pin.getX(), pin.getY()), pin.getPoint()));
      }
      for (Slide slide : link.getSlides()) {
        Seat seat = new Seat(new Vec(slide.getX(), slide.getY()), Vec.direction(slide.getAngle()));
        pairs.add(guided(link, seat, slide.getGuide()));
      }
    }
    return List.copyOf(pairs);
  }

  @Override
  public List<Pair> caseCam(Cam cam) {
    Link follower = link(cam, 0);
    Profile first = profile(cam.getCamLine(), cam.getCamCentre(), cam.getCamRadius());
    Profile second =
        profile(cam.getFollowerLine(), cam.getFollowerCentre(), cam.getFollowerRadius());
    double gap = first.radius() + second.radius();
    if (first.line() || second.line()) {
      gap = cam.getSide() == Side.LEFT ? gap : -gap;
    } else if (cam.isInside()) {
      gap = Math.abs(first.radius() - second.radius());
    }
    var carrier = Bodies.owner(first.line() ? cam.getCamLine() : cam.getCamCentre());
    return List.of(
        new Pair.Contact(cam, carrier, first, follower, second, gap),
        cam.getPivot() != null
            ? pinned(follower, Vec.ZERO, cam.getPivot())
            : guided(follower, Seat.AXIS, cam.getGuide()));
  }

  private static Profile profile(@Nullable Guide line, Place centre, double radius) {
    return line != null
        ? new Profile(true, Seat.of(line), 0)
        : new Profile(false, new Seat(Bodies.local(centre), Vec.X), radius);
  }

  private static Pair pinned(Link link, Vec at, Place place) {
    return new Pair.Revolute(
        Bodies.group(link), Bodies.owner(place), Bodies.local(place), link, at, place);
  }

  private static Pair guided(Link link, Seat seat, Guide guide) {
    return new Pair.Sliding(
        Bodies.group(link),
        Bodies.owner(guide),
        Seat.of(guide),
        link,
        seat,
        false,
        guide.getRadius(),
        guide);
  }

  private static Pair slot(Group dyad, Seat onBlock, Seat onCarrier) {
    return new Pair.Sliding(dyad, link(dyad, 0), onBlock, link(dyad, 1), onCarrier, true, 0, null);
  }

  private static Link link(Group group, int index) {
    return group.getLinks().get(index);
  }

  private static Vec tip(Link link) {
    return new Vec(link.getLength(), 0);
  }
}
