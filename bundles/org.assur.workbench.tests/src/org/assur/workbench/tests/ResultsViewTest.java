package org.assur.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assur.base.Vec;
import org.assur.testing.Cases;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class ResultsViewTest {
  private static final String SHAPER = "assignment-08-shaper";

  private static Composite resultsOf(String point) {
    var mechanism = Cases.load(SHAPER);
    mechanism.setPositions(12);
    Bench.open(mechanism);
    Bench.select(point);
    Bench.menu("Analysis", "Results: charts and table");
    Bench.settle();
    Widgets.choose(Widgets.byId(Combo.class, "results.set"), "Motion");
    Bench.settle();
    return Bench.view("org.assur.part.results");
  }

  @Test
  void theTableFollowsTheClockAndIsCopiedAndSaved(@TempDir Path folder) throws Exception {
    Composite view = resultsOf("C");
    Map<String, double[]> reference = Cases.motion(SHAPER);
    Widgets.tab(view, "Table");
    Table table = Widgets.byId(Table.class, "results.table");
    Bench.run(() -> Bench.session().clock().setQ(90));
    Bench.await("the row of 90°", () -> table.getSelectionIndex() == 3);
    assertEquals("vx(C), m/s", Bench.ui(() -> table.getColumn(4).getText()));
    String cell = Bench.ui(() -> table.getItem(3).getText(4));
    assertEquals(reference.get("C.vx")[3], Double.parseDouble(cell.replace('−', '-')), 1e-6);

    Widgets.pick(Bench.ui(table::getMenu), "Copy selected rows");
    Bench.settle();
    List<String> copied = Bench.ui(ResultsViewTest::clipboard).lines().toList();
    assertEquals(2, copied.size());
    assertEquals(
        reference.get("C.vx")[3], Double.parseDouble(copied.get(1).split("\t", -1)[4]), 1e-8);

    Bench.choose(folder.resolve("c.csv"));
    Widgets.pick(Bench.ui(table::getMenu), "Save table");
    Bench.settle();
    Map<String, double[]> saved = Cases.columns(Files.readString(folder.resolve("c.csv")));
    assertArrayEquals(reference.get("C.ay"), saved.get("C.ay"), 1e-7);

    Bench.choose(folder.resolve("all.xlsx"));
    Bench.menu("File", "Export all results to Excel");
    Bench.settle();
    assertTrue(Files.size(folder.resolve("all.xlsx")) > 10_000);
    Widgets.tab(view, "Chart");
  }

  @Test
  void boxesChooseTheCurvesAndAClickSetsThePosition(@TempDir Path folder) throws Exception {
    Composite view = resultsOf("D");
    Widgets.click(view, "vx");
    Widgets.click(view, "y");
    Bench.settle();
    Canvas canvas = Widgets.byId(Canvas.class, "results.chart");
    Bench.choose(folder.resolve("d.svg"));
    Widgets.pick(Bench.ui(canvas::getMenu), "Save chart");
    Bench.settle();
    String svg = Files.readString(folder.resolve("d.svg"));
    assertTrue(svg.contains(">vx(D)<") && !svg.contains(">y(D)<"));

    Point size = Bench.ui(canvas::getSize);
    Vec right = new Vec(size.x - 20, size.y / 2.0);
    Widgets.mouse(canvas, SWT.MouseDown, right, 1);
    Widgets.mouse(canvas, SWT.MouseUp, right, 1);
    Bench.await("the last position", () -> Bench.session().clock().q() == 330);
    Widgets.click(view, "vx");
    Widgets.click(view, "y");
  }

  @Test
  void theSummaryLeadsToAnExtremePosition() {
    Bench.open(SHAPER);
    Bench.view("org.assur.part.summary");
    Bench.settle();
    Table table = Widgets.byId(Table.class, "summary.table");
    assertEquals("1.5521497", Bench.ui(() -> row(table, "Time ratio").getText(1)));
    Bench.run(
        () -> {
          table.setSelection(row(table, "Extreme position, end"));
          table.notifyListeners(SWT.Selection, new Event());
        });
    double square = 180 + Math.toDegrees(Math.asin(0.1 / 0.3));
    assertEquals(square, Bench.ui(() -> Bench.session().clock().q()), 1e-6);
  }

  private static TableItem row(Table table, String what) {
    return Arrays.stream(table.getItems())
        .filter(item -> item.getText(0).contains(what))
        .findFirst()
        .orElseThrow();
  }

  private static String clipboard() {
    Clipboard clipboard = new Clipboard(Bench.display());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text;
  }
}
