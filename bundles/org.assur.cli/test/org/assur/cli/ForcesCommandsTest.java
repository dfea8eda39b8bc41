package org.assur.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assur.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForcesCommandsTest {
  private static final String SHAPER = "assignment-08-shaper";

  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {
    static Outcome of(String... arguments) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
      return new Outcome(status, out.toString(), err.toString());
    }
  }

  private String file(String name) throws IOException {
    return Cases.copy(name, folder).toString();
  }

  @Test
  void forcesPrintsTheReferenceTableAndOnRequestAllElse() throws IOException {
    Outcome outcome = Outcome.of("forces", file(SHAPER), "--positions", "12", "--all");
    Map<String, double[]> printed = Cases.columns(outcome.out);
    Cases.forces(SHAPER)
        .forEach((id, values) -> assertArrayEquals(values, printed.get(id), 1e-7, id));
    assertArrayEquals(printed.get("P1"), printed.get("P1.lever"), 1e-9);
    assertEquals(12, printed.get("flywheel.omega").length);
    assertEquals(new Outcome(0, outcome.out, ""), outcome);
  }

  @Test
  void aChangePointGivesEmptyCellsAndAWarning() throws IOException {
    Outcome outcome =
        Outcome.of("forces", file("change-points/parallelogram"), "--at", "180", "--all");
    assertEquals(0, outcome.status);
    assertTrue(Double.isNaN(Cases.columns(outcome.out).get("R1_2")[0]));
    assertFalse(outcome.out.contains("NaN"));
    assertTrue(outcome.err.contains("group (2,3) is at a change point"), outcome.err);
  }

  @Test
  void aBreakGivesTheRowsBeforeItAndExitsWith3() throws IOException {
    Outcome outcome =
        Outcome.of("forces", file("breaks/triple-rocker"), "--positions", "12", "--all");
    assertEquals(3, outcome.status);
    assertEquals(4, Cases.columns(outcome.out).get("M1").length);
    assertEquals(3, Outcome.of("forces", file("breaks/never-assembles"), "--all").status);
    assertEquals(3, Outcome.of("check", file("breaks/never-assembles")).status);
  }

  @Test
  void checkMarksAFormThatWasFilledIn() throws IOException {
    String form = Outcome.of("check", file(SHAPER), "--at", "30").out;
    Path values =
        Files.writeString(
            folder.resolve("mine.txt"),
            form.replace("v_A =", "v_A = 0,74").replace("M_b =", "M_b = 120"));
    Path marks = folder.resolve("marks.csv");
    Outcome outcome =
        Outcome.of("check", file(SHAPER), values.toString(), "--at", "30", "-o", marks.toString());
    assertEquals(0, outcome.status);
    assertTrue(
        outcome.out.contains("+12.5 %") && outcome.out.contains("first to go wrong is Mb"),
        outcome.out);
    assertEquals(3, Files.readAllLines(marks).size());
    assertEquals(
        2, Outcome.of("check", file(SHAPER), Files.writeString(values, form).toString()).status);
  }
}
