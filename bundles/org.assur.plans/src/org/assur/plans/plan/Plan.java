package org.assur.plans.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.assur.base.Language;
import org.assur.drawing.Box;
import org.assur.drawing.Colour;
import org.assur.drawing.Item;
import org.assur.drawing.Pen;
import org.assur.drawing.Request;
import org.assur.drawing.Scale;
import org.assur.drawing.Scene;
import org.assur.drawing.Shape;
import org.assur.drawing.Sketch;
import org.assur.model.topology.Bodies;
import org.assur.model.topology.Topology;
import org.assur.plans.construction.Construction;
import org.assur.plans.construction.Image;
import org.assur.plans.construction.Order;
import org.assur.plans.construction.Stage;
import org.assur.plans.construction.Step;
import org.assur.plans.construction.Term;
import org.assur.plans.construction.Wording;

/** A velocity or acceleration plan as a scene, with its pole at the origin. */
public final class Plan {
  /** The pen of a construction line. */
  public static final Pen RULED = Pen.THIN.width(0.18).colour(Colour.GREY);

  /** The longest that the input's vector is drawn, in millimetres. */
  private static final double TIP = 80;

  /** The widest that the images may spread, in millimetres: the plan still fits on A4. */
  private static final double SPAN = 150;

  private Plan() {}

  /**
   * The round scale that makes the input's vector 50 to 80 mm long, or shorter if the whole plan
   * needs it.
   *
   * @param size a factor on those lengths
   */
  public static Scale scale(Construction plan, double size) {
    double tip =
        plan.steps()
            .filter(Step.Finding.class::isInstance)
            .mapToDouble(step -> ((Step.Finding) step).result().magnitude())
            .findFirst()
            .orElse(0);
    double span = Box.of(plan.images().stream().map(Image::value).toList()).span();
    Order order = plan.order();
    return Scale.fit(order.letter(), order.unit(), Math.max(tip / TIP, span / SPAN), size);
  }

  /** The plan under its title, its scale and its remarks. */
  public static Scene draw(Construction plan, Scale scale, Request request) {
    Topology topology = request.kinematics().topology();
    Language language = request.language();
    Sketch sketch = new Sketch();
    sketch.scale(scale);
    IntFunction<Colour> colours = link -> Colour.of(topology.body(link).orElseThrow());
    Strokes strokes = new Strokes(sketch, plan, scale, language, colours);
    new Script(plan, strokes, scale, language).play();
    List<String> remarks = new ArrayList<>();
    plan.stages().forEach(stage -> remark(stage, language, remarks));
    remarkUnseen(strokes.unseen(), plan.order(), language, remarks);
    String title =
        Script.TEXTS.message("title." + plan.order()).text(language) + ", " + request.where();
    return layered(earliestOnTop(strokes.scene()))
        .titled(title, language, remarks.toArray(String[]::new));
  }

  /** The scene with its tints, then its ruled lines, under all else, whichever step adds them. */
  public static Scene layered(Scene scene) {
    List<Item> items = new ArrayList<>(scene.items());
    items.sort(Comparator.comparingInt(Plan::height));
    return new Scene(items, scene.steps(), scene.scales());
  }

  /** Values such as “a = 2 m/s²” as a list that is broken into lines only between them. */
  public static String listed(List<String> values) {
    return values.stream()
        .map(value -> value.replace(' ', '\u00A0'))
        .collect(Collectors.joining("; "));
  }

  /** Where vectors lie along each other, the one found first stays in sight. */
  private static Scene earliestOnTop(Scene scene) {
    List<Item> items = new ArrayList<>(scene.items());
    items.sort(
        Comparator.comparingInt(
            item -> item.shape() instanceof Shape.Poly ? -item.step() : Integer.MAX_VALUE));
    return new Scene(items, scene.steps(), scene.scales());
  }

  private static int height(Item item) {
    if (item.shape() instanceof Shape.Poly poly) {
      return poly.pen().width() == 0 ? 0 : poly.pen().equals(RULED) ? 1 : 2;
    }
    return 2;
  }

  private static void remark(Stage stage, Language language, List<String> remarks) {
    if (stage.singular() || stage.steps().stream().anyMatch(Step.Taken.class::isInstance)) {
      String key = stage.singular() ? "remark.singular" : "remark.taken";
      remarks.add(Script.TEXTS.message(key, Bodies.label(stage.group())).text(language));
    }
    for (Step step : stage.steps()) {
      if (step instanceof Step.Special special) {
        remarks.add(Script.where(special, language));
      }
    }
  }

  private static void remarkUnseen(
      List<Term> terms, Order order, Language language, List<String> remarks) {
    List<String> zero = new ArrayList<>();
    List<String> tiny = new ArrayList<>();
    for (Term term : terms) {
      if (term.magnitude() > 0) {
        tiny.add(Wording.value(term, order).text(language));
      } else {
        zero.add(term.symbols().size() == 1 ? term.symbol() : "(" + term.symbol() + ")");
      }
    }
    if (!zero.isEmpty()) {
      remarks.add(String.join(" = ", zero) + " = 0");
    }
    if (!tiny.isEmpty()) {
      remarks.add(Script.TEXTS.message("remark.tiny", listed(tiny)).text(language));
    }
  }
}
