package org.assur.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assur.base.Refusal;
import org.assur.model.io.MechanismFiles;
import org.assur.model.mechanism.Mechanism;

/**
 * The reference cases. Their values come from a second method (absolute coordinates, Newton
 * continuation, Lagrange multipliers); those of the change points are closed forms.
 */
public final class Cases {
  private Cases() {}

  /** The cases that have both motion and forces. */
  public static List<String> names() {
    return List.of(
        "assignment-01-drawing-press",
        "assignment-02-conveyor",
        "assignment-03-feeder",
        "assignment-04-diaphragm-pump",
        "assignment-05-horizontal-transporter",
        "assignment-06-vertical-transporter",
        "assignment-07-oscillating-transporter",
        "assignment-08-shaper",
        "assignment-09-slotting-machine",
        "assignment-10-slotted-link-transporter",
        "jansen-leg",
        "prp-shaper",
        "rpp-moving-guide",
        "rpp-scotch-yoke",
        "rpr-between-moving-links",
        "rpr-offset",
        "rpr-whitworth",
        "rrp-arc-guide",
        "rrp-moving-guide",
        "rrp-offset-inclined",
        "rrr-coupler-point",
        "rrr-drag-link",
        "rrr-partial-sweep",
        "slider-driver",
        "triad",
        "two-cranks");
  }

  public static List<String> changePoints() {
    return List.of("change-points/isosceles-slider-crank", "change-points/parallelogram");
  }

  public static Mechanism load(String name) {
    return mechanism("cases/" + name + ".mech");
  }

  /** The mechanism in a file under {@code resources/}. */
  public static Mechanism mechanism(String resource) {
    return read(bytes(resource), resource);
  }

  /** A mechanism from the XML between its root tags. */
  public static Mechanism parse(String content) {
    String xml =
        "<mech:Mechanism xmlns:mech='urn:assur:mechanism:1'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>"
            + content
            + "</mech:Mechanism>";
    return read(xml.getBytes(StandardCharsets.UTF_8), "test.mech");
  }

  /** Copies a case into a folder. */
  public static Path copy(String name, Path folder) throws IOException {
    Path file = folder.resolve(Path.of(name + ".mech").getFileName());
    return Files.write(file, bytes("cases/" + name + ".mech"));
  }

  public static Map<String, double[]> motion(String name) {
    return columns(new String(bytes("cases/" + name + ".motion.csv"), StandardCharsets.UTF_8));
  }

  public static Map<String, double[]> forces(String name) {
    return columns(new String(bytes("cases/" + name + ".forces.csv"), StandardCharsets.UTF_8));
  }

  /** The columns of a plain CSV text; an empty cell reads as NaN. */
  public static Map<String, double[]> columns(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int i = 0; i < lines.get(0).length; i++) {
      int column = i;
      columns.put(
          lines.get(0)[i],
          lines.stream()
              .skip(1)
              .mapToDouble(row -> row[column].isEmpty() ? Double.NaN : Double.valueOf(row[column]))
              .toArray());
    }
    return columns;
  }

  /** The content of a file under {@code resources/}. */
  public static byte[] bytes(String resource) {
    try (InputStream in = Cases.class.getResourceAsStream("/" + resource)) {
      if (in == null) {
        throw new IOException("No resource " + resource);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Mechanism read(byte[] bytes, String name) {
    try {
      return MechanismFiles.read(bytes, name);
    } catch (Refusal e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }
}
