package org.assur.workbench.scheme;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Place;
import org.assur.model.topology.Bodies;
import org.assur.workbench.Analysis;
import org.assur.workbench.Change;
import org.assur.workbench.Document;
import org.assur.workbench.Session;

/** The points of a document whose paths are drawn. */
final class Traces {
  private final Set<Place> traced = new LinkedHashSet<>();

  static Traces of(Document document) {
    return document.attachment(Traces.class, Traces::new);
  }

  /** The selected points that move, and so have a path. */
  static List<Place> selected(Session session) {
    return session.selection().stream()
        .filter(Place.class::isInstance)
        .map(Place.class::cast)
        .filter(place -> Bodies.owner(place) instanceof Link)
        .toList();
  }

  /** Shows the paths of the selected points, or hides them if they are all shown. */
  static void toggle(Session session) {
    Traces traces = of(session.active().orElseThrow());
    List<Place> places = selected(session);
    if (!traces.traced.addAll(places)) {
      places.forEach(traces.traced::remove);
    }
    session.fire(Change.OPTIONS);
  }

  boolean covers(List<Place> places) {
    return !places.isEmpty() && traced.containsAll(places);
  }

  /** The names that the points have in an analysis. */
  List<String> names(Analysis analysis) {
    return traced.stream()
        .flatMap(place -> analysis.counterpart(place).stream())
        .map(Place::getName)
        .toList();
  }
}
