package org.assur.plans.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assur.base.Catalog;
import org.assur.base.Column;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.base.Table;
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

  /** The output's ordinates at the numbered positions, with their symbols in markup as titles. */
  public static Table table(Request request) throws Refusal {
    Kinematics kinematics = request.position().kinematics();
    int parts = Course.parts(request);
    Coordinate coordinate = Coordinate.usual(kinematics);
    Curves curves = new Curves(kinematics, coordinate, parts, false);
    List<Column> columns = new ArrayList<>();
    for (int order : new int[] {0, 1, 2}) {
      // Noise at the extreme positions is printed as the zero that it stands for.
      double noise = 1e-9 * curves.range(order).length();
      double[] values =
          IntStream.rangeClosed(0, parts)
              .mapToDouble(row -> curves.near(order, (double) row / parts))
              .map(value -> Math.abs(value) <= noise ? 0 : value)
              .toArray();
      Message symbol = Message.literal(coordinate.symbol(order));
      columns.add(
          new Column(
              Coordinate.key(order),
              symbol,
              coordinate.unit(order),
              row -> values[row],
              row -> Double.isFinite(values[row])));
    }
    return new Table(
        coordinate.title(), Course.of(kinematics).closed() ? parts : parts + 1, columns);
  }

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
