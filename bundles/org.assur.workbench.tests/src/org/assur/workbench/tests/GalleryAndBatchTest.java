package org.assur.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assur.model.mechanism.Crank;
import org.assur.model.mechanism.Mechanism;
import org.assur.testing.Cases;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class GalleryAndBatchTest {
  @Test
  void aCodeAndAChangedDimensionMakeAMirroredShaper() {
    Bench.menu("Coursework", "Gallery");
    Shell dialog = Widgets.dialog("Gallery");
    Widgets.type(dialog, "or student’s code", "2183");
    assertTrue(Widgets.text(dialog).contains("reconstructed"));

    Widgets.type(dialog, "OB", "long");
    Button create = Widgets.button(dialog, "Create");
    assertFalse(Bench.ui(create::isEnabled));
    Widgets.type(dialog, "OB", "0,6");
    Bench.await("the break to be told", () -> Widgets.text(dialog).contains("(4,5)"));
    Widgets.type(dialog, "OB", "290 mm");
    Widgets.click(dialog, "Mirror left to right");
    Widgets.click(create);

    Bench.await("the mechanism", () -> Bench.session().active().isPresent());
    Mechanism made = Bench.ui(() -> Bench.session().active().orElseThrow().mechanism());
    assertEquals("Shaper, variant 3", made.getName());
    assertEquals(-0.29, made.getFrame().getPoints().get(1).getY());
    Crank crank = (Crank) made.getGroups().get(0);
    assertEquals(135, crank.getAngle());
    assertEquals(-68 * Math.PI / 30, crank.getOmega(), 1e-12);
  }

  @Test
  void aBatchOfTheOpenMechanismNamesItsBadRow(@TempDir Path folder) throws IOException {
    Bench.open("assignment-08-shaper");
    Path table = Files.writeString(folder.resolve("t.csv"), "variant;4.length\n1;0,25\n2;-1\n");
    Bench.menu("Coursework", "Batch of variants");
    Shell dialog = Widgets.dialog("Batch of variants");
    Widgets.type(dialog, "Table", table.toString());
    Widgets.type(dialog, "Folder", folder.toString());
    Widgets.click(dialog, "Run");

    Shell outcome = Widgets.dialog("The batch is done");
    assertTrue(Widgets.text(outcome).contains("line 3 (variant 2)"));
    Widgets.click(outcome, "Close");
    List<String> key = Files.readAllLines(folder.resolve("answers.csv"));
    double force = Cases.columns(key.get(0) + "\n" + key.get(1)).get("P1")[0];
    assertEquals(Cases.forces("assignment-08-shaper").get("P1")[0], force, 1e-7);
    assertTrue(Files.size(folder.resolve("answers.xlsx")) > 0);
  }
}
