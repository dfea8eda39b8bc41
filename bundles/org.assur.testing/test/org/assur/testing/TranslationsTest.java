package org.assur.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranslationsTest {
  private static final Pattern ARGUMENT = Pattern.compile("(?<![_^])\\{\\d+}");

  static List<Path> catalogs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("assur.root"), "bundles"))) {
      return files
          .filter(
              file -> file.endsWith("messages.properties") || file.endsWith("bundle.properties"))
          .filter(file -> !file.toString().contains("/target/"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("catalogs")
  void everyLanguageHasTheSameKeysAndArguments(Path catalog) throws IOException {
    Properties english = read(catalog);
    for (String language : List.of("ru", "uk")) {
      String name = catalog.getFileName().toString().replace(".", "_" + language + ".");
      Properties other = read(catalog.resolveSibling(name));
      assertEquals(
          new TreeSet<>(english.stringPropertyNames()), new TreeSet<>(other.stringPropertyNames()));
      for (String key : english.stringPropertyNames()) {
        String text = other.getProperty(key);
        assertEquals(arguments(english.getProperty(key)), arguments(text), name + " " + key);
        String foreign = language.equals("ru") ? "(?s).*[іїєґ].*" : "(?s).*[ыэъё].*";
        assertFalse(text.matches(foreign), name + " " + key + " mixes languages");
      }
    }
  }

  private static Set<String> arguments(String text) {
    return new TreeSet<>(ARGUMENT.matcher(text).results().map(MatchResult::group).toList());
  }

  private static Properties read(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    }
    return properties;
  }
}
