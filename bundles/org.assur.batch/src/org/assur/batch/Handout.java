package org.assur.batch;

import java.nio.file.Path;
import org.assur.base.Refusal;
import org.assur.kinematics.Kinematics;
import org.assur.model.io.MechanismFiles;
import org.assur.sheet.TitlePage;

/**
 * A file that a batch writes for each variant.
 *
 * @param suffix what follows the variant's name, with the extension
 */
public record Handout(String suffix, Writer writer) {
  public static final Handout MECHANISM =
      new Handout(
          ".mech",
          (kinematics, q, page, file) -> MechanismFiles.save(kinematics.mechanism(), file));

  /** Writes the file, whole or not at all. */
  @FunctionalInterface
  public interface Writer {
    void save(Kinematics kinematics, double q, TitlePage page, Path file) throws Refusal;
  }
}
