package org.assur.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.assur.base.Vec;
import org.assur.drawing.Geometry;
import org.assur.drawing.Scale;
import org.assur.drawing.Scene;
import org.assur.drawing.Shape;
import org.assur.model.mechanism.Link;
import org.assur.workbench.Settings;
import org.assur.workbench.canvas.SceneCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class DrawingViewTest {
  private static final String SHAPER = "assignment-08-shaper";

  private static SceneCanvas open(String title, String id) {
    Bench.open(SHAPER);
    Bench.menu("Drawings", title);
    SceneCanvas canvas = Widgets.byId(SceneCanvas.class, "drawing." + id);
    Bench.await("the drawing", () -> !canvas.scene().items().isEmpty());
    return canvas;
  }

  /** A vector's shaft, in millimetres. */
  private static List<Vec> shaft(SceneCanvas canvas, String name) {
    return ((Shape.Poly) canvas.scene().shapes("value:" + name).get(0)).points();
  }

  private static boolean shows(SceneCanvas canvas, String text) {
    return canvas.scene().texts().stream().anyMatch(line -> line.plain().contains(text));
  }

  @Test
  void thePlanFollowsTheClockAndTheScaleAndIsSaved(@TempDir Path folder) throws IOException {
    SceneCanvas canvas = open("Velocity plan", "velocity");
    Combo scale = Widgets.byId(Combo.class, "scale.v");
    Bench.run(
        () -> {
          Bench.session().clock().setQ(90);
          scale.setText("0,02");
          scale.notifyListeners(SWT.DefaultSelection, new Event());
        });
    Vec expected = new Vec(-0.1 * 7.4351026135 / 0.02, 0);
    Bench.await(
        "the crank tip's velocity",
        () ->
            shaft(canvas, "v_A").get(1).minus(shaft(canvas, "v_A").get(0)).distance(expected)
                < 1e-6);
    Bench.choose(folder.resolve("plan.svg"));
    Widgets.tool(Bench.view("org.assur.part.velocities"), "Save the drawing");
    Bench.poll("the file", () -> Files.exists(folder.resolve("plan.svg")));
    assertTrue(Files.readString(folder.resolve("plan.svg")).contains("= 0.02 (m/s)/mm"));
  }

  @Test
  void stepsBuildThePlanAndPointingLightsTheLink() {
    SceneCanvas canvas = open("Velocity plan", "velocity");
    Composite view = Bench.view("org.assur.part.velocities");
    Widgets.tool(view, "First step");
    Bench.await("the first step", () -> canvas.scene().shapes("value:v_D").isEmpty());
    assertTrue(Widgets.text(view).contains("Step 1 of"));
    Widgets.tool(view, "Next step");
    Vec middle =
        Bench.ui(
            () ->
                canvas.toScreen(
                    Geometry.between(
                        shaft(canvas, "v_A").get(0), shaft(canvas, "v_A").get(1), 0.7)));
    Widgets.mouse(canvas, SWT.MouseMove, middle, 0);
    assertEquals(1, Bench.ui(() -> ((Link) Bench.session().hovered().orElseThrow()).getNumber()));
    assertTrue(Bench.ui(canvas::getToolTipText).contains("0.7435"));
  }

  @Test
  void theScaleHoldsStillWhileTheMechanismRuns() {
    SceneCanvas canvas = open("Acceleration plan", "acceleration");
    List<Scale> still = Bench.ui(() -> canvas.scene().scales());
    Bench.run(() -> Bench.session().clock().play());
    Bench.await("the scale of the whole cycle", () -> !canvas.scene().scales().equals(still));
    List<Scale> held = Bench.ui(() -> canvas.scene().scales());
    for (double q : new double[] {90, 250, 0}) {
      Scene before = Bench.ui(canvas::scene);
      Bench.run(() -> Bench.session().clock().setQ(q));
      Bench.await("the next frame", () -> !canvas.scene().equals(before));
      assertEquals(held, Bench.ui(() -> canvas.scene().scales()));
    }
    Bench.run(() -> Bench.session().clock().pause());
  }

  @Test
  void theDiagramsOfferTheChordMethod() {
    SceneCanvas canvas = open("Diagrams", "diagrams");
    Widgets.click(Bench.view("org.assur.part.diagrams"), "Chord method");
    Bench.await("the error", () -> shows(canvas, "error of the chord method"));
  }

  @Test
  void theSheetIsPreviewedSavedAndItsFieldsRemembered(@TempDir Path folder) throws IOException {
    Bench.open(SHAPER);
    Bench.menu("Coursework", "Drawing sheet");
    Shell dialog = Widgets.dialog("Drawing sheet");
    SceneCanvas preview = Widgets.byId(SceneCanvas.class, "sheet.preview");
    Widgets.type(dialog, "Position q, °", "sixty");
    Bench.poll("the reason", () -> Widgets.text(dialog).contains("is not a position"));
    assertFalse(Bench.ui(Widgets.button(dialog, "Save")::getEnabled));
    Widgets.type(dialog, "Position q, °", "60,5");
    Widgets.tab(dialog, "Title block");
    Widgets.type(dialog, "Student", "Петренко");
    Bench.await("the preview", () -> shows(preview, "Петренко") && shows(preview, "60.5°"));
    Bench.choose(folder.resolve("sheet.dxf"));
    Widgets.click(dialog, "Save");
    Bench.poll("the file", () -> Files.exists(folder.resolve("sheet.dxf")));
    assertTrue(Files.readString(folder.resolve("sheet.dxf")).contains("Петренко"));
    Bench.menu("Coursework", "Drawing sheet");
    Shell again = Widgets.dialog("Drawing sheet");
    Widgets.tab(again, "Title block");
    assertTrue(Widgets.text(again).contains("Петренко"));
    Widgets.click(again, "Cancel");
  }

  @Test
  void theNoteIsSavedInTheLanguageThatIsChosen(@TempDir Path folder) throws IOException {
    Bench.open("rpp-scotch-yoke");
    Bench.menu("Coursework", "Explanatory note");
    Shell dialog = Widgets.dialog("Explanatory note");
    Widgets.type(dialog, "City", "Харків");
    Widgets.choose(Widgets.after(dialog, "Language", Combo.class), "Українська");
    Bench.choose(folder.resolve("note.docx"));
    Widgets.click(dialog, "Save");
    Bench.poll("the file", () -> Files.exists(folder.resolve("note.docx")));
    Bench.run(() -> Settings.put("coursework.language", "en"));
    try (ZipFile note = new ZipFile(folder.resolve("note.docx").toFile())) {
      byte[] bytes = note.getInputStream(note.getEntry("word/document.xml")).readAllBytes();
      String text = new String(bytes, StandardCharsets.UTF_8);
      assertTrue(text.contains("Харків") && text.contains("кривошип"));
    }
  }
}
