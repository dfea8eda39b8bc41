package org.assur.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assur.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  private final StringWriter said = new StringWriter();
  @TempDir Path folder;

  private int run(String call) {
    Stream<String> words = Arrays.stream(("batch --language en -o @out " + call).split(" "));
    String[] arguments = words.map(w -> w.replace("@", folder + "/")).toArray(String[]::new);
    return Main.run(new PrintWriter(said), new PrintWriter(said), arguments);
  }

  @Test
  void aGoodRowGetsItsPapersBesideABadOne() throws IOException {
    Cases.copy("assignment-08-shaper", folder);
    Files.writeString(folder.resolve("t.csv"), "variant;4.length;q\n1;x;0\n2;0,3;30\n");
    assertEquals(2, run("@assignment-08-shaper.mech @t.csv --sheets --notes --sheet-format SVG"));
    assertTrue(said.toString().contains("t.csv, line 2 (variant 1): 4.length"), said.toString());
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      assertEquals(
          List.of("answers.csv", "answers.xlsx", "variant-2-note.docx", "variant-2-sheet.svg"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @Test
  void aMirroredMachineHasMirroredAnswers() throws IOException {
    Files.write(folder.resolve("t.csv"), Cases.bytes("tables/shaper-dimensions.csv"));
    assertEquals(0, run("--assignment 8 @t.csv"));
    Map<String, double[]> plain =
        Cases.columns(Files.readString(folder.resolve("out/answers.csv")));
    assertEquals(0, run("--assignment 8 @t.csv --mirror"));
    Map<String, double[]> image =
        Cases.columns(Files.readString(folder.resolve("out/answers.csv")));
    assertArrayEquals(new double[] {150, 135}, image.get("q"), 1e-12);
    assertEquals(-plain.get("D.x")[1], image.get("D.x")[1], 1e-12);
    assertEquals(plain.get("P1")[1], image.get("P1")[1], 1e-8);
  }

  @Test
  void exitStatusTellsABreakFromAWrongCall() throws IOException {
    Files.createDirectory(folder.resolve("out"));
    Files.writeString(folder.resolve("out/answers.csv"), "OA\n0.25\n");
    assertEquals(2, run("--assignment four-bar @out/answers.csv"));
    Files.move(folder.resolve("out/answers.csv"), folder.resolve("t.csv"));
    assertEquals(3, run("--assignment four-bar @t.csv"));
    assertEquals(2, run("@t.csv"));
    assertEquals(2, run("--assignment 8 --note-format odt"));
    assertEquals(2, run("--assignment 8 --variant 2"));
  }
}
