package org.assur.workbench.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assur.workbench.Settings;

/** The files opened or saved last, newest first. */
public final class RecentFiles {
  private static final String KEY = "recent";
  private static final int KEPT = 8;

  private RecentFiles() {}

  /** Those that still exist. */
  public static List<Path> list() {
    return names().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }

  static void add(Path file) {
    Settings.put(
        KEY,
        Stream.concat(Stream.of(file.toString()), names())
            .distinct()
            .limit(KEPT)
            .collect(Collectors.joining("\n")));
  }

  private static Stream<String> names() {
    return Settings.get(KEY, "").lines();
  }
}
