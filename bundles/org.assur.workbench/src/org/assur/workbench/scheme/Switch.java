package org.assur.workbench.scheme;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Catalog;
import org.assur.base.Message;
import org.assur.workbench.Change;
import org.assur.workbench.Hooks;
import org.assur.workbench.Session;
import org.assur.workbench.Settings;

/**
 * One thing that the scheme can show or do. Its state is remembered between runs.
 *
 * @param icon of its button above the scheme; empty if it is only in the menu
 */
record Switch(String key, Message title, String icon, boolean atFirst) {
  static final Switch VELOCITIES = own("velocities", "velocity", false);
  static final Switch ACCELERATIONS = own("accelerations", "acceleration", false);
  static final Switch DIMENSIONS = own("dimensions", "dimensions", false);
  static final Switch LOADS = own("loads", "", true);
  static final Switch CENTRES = own("centres", "", true);
  static final Switch RATES = own("rates", "", false);
  static final Switch LETTERS = own("letters", "", true);
  static final Switch NUMBERS = own("numbers", "", true);
  static final Switch SNAP = own("snap", "snap", true);

  static List<Switch> all() {
    List<Switch> all = new ArrayList<>(List.of(VELOCITIES, ACCELERATIONS));
    overlays().forEach(overlay -> all.add(of(overlay)));
    all.addAll(List.of(DIMENSIONS, LOADS, CENTRES, RATES, LETTERS, NUMBERS, SNAP));
    return all;
  }

  static List<SchemeOverlay> overlays() {
    return Hooks.all("overlay");
  }

  static Switch of(SchemeOverlay overlay) {
    return new Switch(overlay.getClass().getName(), overlay.title(), overlay.icon(), false);
  }

  boolean isOn() {
    return Settings.is(key, atFirst);
  }

  void toggle(Session session) {
    Settings.put(key, Boolean.toString(!isOn()));
    session.fire(Change.OPTIONS);
  }

  private static Switch own(String name, String icon, boolean atFirst) {
    String key = "show." + name;
    return new Switch(key, Catalog.of(Switch.class).message(key), icon, atFirst);
  }
}
