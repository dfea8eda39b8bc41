package org.assur.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.assur.base.AtomicFile;
import org.assur.base.Refusal;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/** What is remembered between runs, in one file. A damaged file counts as an empty one. */
public final class Settings {
  private static final Properties VALUES = read();

  private Settings() {}

  /** The user's own folder of Assur. */
  public static Path folder() {
    return Platform.getLocation().toPath();
  }

  public static String get(String key, String otherwise) {
    return VALUES.getProperty(key, otherwise);
  }

  public static boolean is(String key, boolean otherwise) {
    return Boolean.parseBoolean(get(key, Boolean.toString(otherwise)));
  }

  /** Remembers a value. If the disk refuses, it still holds for this run. */
  public static void put(String key, String value) {
    if (value.equals(VALUES.setProperty(key, value))) {
      return;
    }
    // Another running copy of the program may have saved other keys meanwhile.
    Properties saved = read();
    saved.setProperty(key, value);
    try {
      AtomicFile.write(file(), out -> saved.store(out, null));
    } catch (Refusal e) {
      ILog.of(Settings.class).warn(e.getMessage());
    }
  }

  private static Path file() {
    return folder().resolve("settings.properties");
  }

  private static Properties read() {
    Properties values = new Properties();
    try (InputStream in = Files.newInputStream(file())) {
      values.load(in);
      return values;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }
}
