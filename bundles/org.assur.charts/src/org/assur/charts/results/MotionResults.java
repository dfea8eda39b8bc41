package org.assur.charts.results;

import java.util.ArrayList;
import java.util.List;
import org.assur.kinematics.Kinematics;
import org.assur.kinematics.Motion;
import org.assur.kinematics.summary.Section;
import org.assur.kinematics.summary.Summary;
import org.assur.model.mechanism.Link;
import org.assur.model.topology.Bodies;
import org.assur.model.topology.Topology;

/** The results of kinematics: every moving point and every link. */
public final class MotionResults implements ResultSource {
  @Override
  public List<Subject> subjects(Kinematics kinematics) {
    List<Subject> subjects = new ArrayList<>();
    for (Link link : kinematics.topology().links()) {
      Bodies.places(link).forEach(place -> subjects.add(Subject.point(place.getName())));
      if (link.getCentre() == null && link.getMass() > 0) {
        subjects.add(Subject.point(Bodies.centreName(link)));
      }
      subjects.add(Subject.link(link.getNumber()));
    }
    return subjects;
  }

  @Override
  public List<CurveSet> curves(Subject subject, Kinematics kinematics, Motion motion) {
    Topology topology = kinematics.topology();
    MotionCurves curves = new MotionCurves(motion, subject.id());
    return switch (subject.kind()) {
      case POINT ->
          topology
              .place(subject.id())
              .map(curves::ofPoint)
              .orElseGet(
                  () ->
                      curves.ofCentre(
                          topology.links().stream()
                              .filter(link -> Bodies.centreName(link).equals(subject.id()))
                              .findAny()
                              .orElseThrow()));
      case LINK -> curves.ofLink(topology.body(Integer.parseInt(subject.id())).orElseThrow());
      case PAIR, MECHANISM -> List.of();
    };
  }

  @Override
  public List<Section> summary(Kinematics kinematics) {
    return Summary.of(kinematics).sections();
  }
}
