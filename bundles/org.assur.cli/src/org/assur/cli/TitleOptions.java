package org.assur.cli;

import java.util.EnumMap;
import java.util.Map;
import org.assur.sheet.TitlePage;
import picocli.CommandLine.Option;

/**
 * The fields of the title block and the title page. One that is not given is the remembered one.
 */
final class TitleOptions {
  private final Map<TitlePage.Field, String> given = new EnumMap<>(TitlePage.Field.class);

  @Option(names = "--organisation", paramLabel = "TEXT", order = 50)
  void organisation(String text) {
    given.put(TitlePage.Field.ORGANISATION, text);
  }

  @Option(names = "--department", paramLabel = "TEXT", order = 51)
  void department(String text) {
    given.put(TitlePage.Field.DEPARTMENT, text);
  }

  @Option(names = "--student", paramLabel = "NAME", order = 52)
  void student(String text) {
    given.put(TitlePage.Field.STUDENT, text);
  }

  @Option(names = "--group", paramLabel = "TEXT", order = 53)
  void group(String text) {
    given.put(TitlePage.Field.GROUP, text);
  }

  @Option(names = "--teacher", paramLabel = "NAME", order = 54)
  void teacher(String text) {
    given.put(TitlePage.Field.TEACHER, text);
  }

  @Option(names = "--variant", paramLabel = "TEXT", descriptionKey = "titleVariant", order = 55)
  void variant(String text) {
    given.put(TitlePage.Field.VARIANT, text);
  }

  @Option(names = "--designation", paramLabel = "TEXT", order = 56)
  void designation(String text) {
    given.put(TitlePage.Field.DESIGNATION, text);
  }

  @Option(names = "--city", paramLabel = "TEXT", order = 57)
  void city(String text) {
    given.put(TitlePage.Field.CITY, text);
  }

  @Option(names = "--year", paramLabel = "TEXT", order = 58)
  void year(String text) {
    given.put(TitlePage.Field.YEAR, text);
  }

  TitlePage page() {
    TitlePage page = TitlePage.remembered();
    for (Map.Entry<TitlePage.Field, String> field : given.entrySet()) {
      page = page.with(field.getKey(), field.getValue());
    }
    return page;
  }
}
