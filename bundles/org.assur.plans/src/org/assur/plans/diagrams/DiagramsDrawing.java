package org.assur.plans.diagrams;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Catalog;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.drawing.DrawingKind;
import org.assur.drawing.Request;
import org.assur.drawing.Scene;
import org.assur.drawing.Setting;
import org.assur.kinematics.Kinematics;
import org.assur.model.mechanism.Link;
import org.assur.plans.positions.Course;

/** Displacement, velocity and acceleration over one base, of the output or any link or point. */
public final class DiagramsDrawing implements DrawingKind {
  /** The key of a link's number or a point's name; the output link if it is empty. */
  public static final String OF = "of";

  /** The flag that adds the chord construction. */
  public static final String CHORDS = "chords";

  private static final Catalog TEXTS = Catalog.of(DiagramsDrawing.class);

  @Override
  public String id() {
    return "diagrams";
  }

  @Override
  public Message title() {
    return TEXTS.message("title");
  }

  @Override
  public List<Setting> settings(Kinematics kinematics) {
    List<Setting.Choice> choices = new ArrayList<>();
    choices.add(new Setting.Choice("", TEXTS.message("output")));
    for (Link link : kinematics.topology().links()) {
      String number = Integer.toString(link.getNumber());
      choices.add(new Setting.Choice(number, TEXTS.message("link", number)));
    }
    for (String point : Coordinate.points(kinematics)) {
      choices.add(new Setting.Choice(point + ".x", TEXTS.message("point", point, "x")));
      choices.add(new Setting.Choice(point + ".y", TEXTS.message("point", point, "y")));
    }
    return List.of(
        new Setting(OF, TEXTS.message("of"), choices),
        Course.setting(),
        Setting.flag(CHORDS, TEXTS.message("chords")));
  }

  @Override
  public List<Scene> figures(Request request) throws Refusal {
    Kinematics kinematics = request.position().kinematics();
    if (Course.of(kinematics).span() == 0) {
      throw new Refusal(TEXTS.message("still"));
    }
    String name = request.setting(OF).orElse("");
    List<Scene> figures = new ArrayList<>();
    for (Coordinate coordinate :
        name.isEmpty()
            ? List.of(Coordinate.usual(kinematics))
            : Coordinate.named(kinematics, name)) {
      figures.add(new Diagrams(request, coordinate, figures.isEmpty() ? "" : "y").draw());
    }
    return figures;
  }
}
