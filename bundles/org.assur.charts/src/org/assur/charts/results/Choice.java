package org.assur.charts.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a user has asked to see. Whatever of it a mechanism does not have gives way to a default.
 *
 * @param set the key of a set of curves
 * @param axis the key of an abscissa or a hodograph
 * @param ticks the check boxes that the user has changed, by their keys
 */
public record Choice(List<Subject> subjects, String set, String axis, Map<String, Boolean> ticks) {
  public static final Choice FIRST = new Choice(List.of(), "", "", Map.of());

  public Choice {
    subjects = List.copyOf(subjects);
    ticks = Map.copyOf(ticks);
  }

  public Choice subjects(List<Subject> chosen) {
    return new Choice(chosen, set, axis, ticks);
  }

  public Choice set(String key) {
    return new Choice(subjects, key, axis, ticks);
  }

  public Choice axis(String key) {
    return new Choice(subjects, set, key, ticks);
  }

  public Choice tick(String key, boolean ticked) {
    Map<String, Boolean> changed = new HashMap<>(ticks);
    changed.put(key, ticked);
    return new Choice(subjects, set, axis, changed);
  }
}
