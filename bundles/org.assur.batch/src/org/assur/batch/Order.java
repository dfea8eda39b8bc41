package org.assur.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assur.sheet.TitlePage;

/**
 * What a batch is to write.
 *
 * @param page the title page's fields that are the same for all variants
 */
public record Order(Path folder, List<Handout> handouts, TitlePage page, boolean decimalComma) {
  /** The answer key alone. */
  public Order(Path folder) {
    this(folder, List.of(), TitlePage.EMPTY, false);
  }

  /** The files of the answer key. */
  public List<Path> key() {
    return List.of(folder.resolve(AnswerKey.CSV), folder.resolve(AnswerKey.XLSX));
  }

  /** A variant's title page. It never bears the name of whoever last used this computer. */
  TitlePage page(Entry entry) {
    TitlePage own = page.with(TitlePage.Field.STUDENT, "");
    for (Map.Entry<TitlePage.Field, String> field : entry.title().entrySet()) {
      own = field.getValue().isEmpty() ? own : own.with(field.getKey(), field.getValue());
    }
    return own;
  }
}
