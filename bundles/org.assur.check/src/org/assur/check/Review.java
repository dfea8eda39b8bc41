package org.assur.check;

import static org.assur.check.Solution.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.base.Unit;
import org.assur.tables.Grid;

/**
 * A student's values, marked in the order of the solution.
 *
 * @param unreadable why a value could not be read, by its answer's id
 */
public record Review(List<Mark> marks, Map<String, Message> unreadable) {
  /**
   * Marks texts that are keyed by {@link Answer#id}; blank ones and unknown ids are passed over.
   */
  public static Review of(Solution solution, Map<String, String> texts) {
    List<Mark> marks = new ArrayList<>();
    Map<String, Message> unreadable = new LinkedHashMap<>();
    for (Answer answer : solution.answers()) {
      String text = texts.getOrDefault(answer.id(), "");
      try {
        if (!text.isBlank()) {
          marks.add(Mark.of(answer, text));
        }
      } catch (Refusal e) {
        unreadable.put(answer.id(), e.reason());
      }
    }
    return new Review(List.copyOf(marks), unreadable);
  }

  public Optional<Mark> mark(Answer answer) {
    return marks.stream().filter(mark -> mark.answer().equals(answer)).findFirst();
  }

  /** The earliest wrong value, which later ones may only follow from. */
  public Optional<Mark> firstWrong() {
    return marks.stream().filter(mark -> !mark.passes()).findFirst();
  }

  /** The outcome in a few sentences. */
  public Message conclusion() {
    long right = marks.stream().filter(Mark::passes).count();
    if (firstWrong().isEmpty()) {
      return TEXTS.message("allRight", right, Mark.ALLOWED);
    }
    Mark first = firstWrong().get();
    Answer answer = first.answer();
    List<Message> sentences = new ArrayList<>();
    sentences.add(TEXTS.message("someRight", right, marks.size(), Mark.ALLOWED));
    sentences.add(TEXTS.message("firstWrong", answer.plainSymbol(), answer.stage(), answer.how()));
    first.likelyCause().ifPresent(sentences::add);
    if (right + 1 < marks.size()) {
      sentences.add(TEXTS.message("follows"));
    }
    return language -> String.join(" ", sentences.stream().map(s -> s.text(language)).toList());
  }

  /** The marks as a table for a spreadsheet. */
  public Grid grid() {
    List<Grid.Heading> headings = new ArrayList<>();
    for (String id : List.of("stage", "quantity", "unit", "given", "true", "error", "verdict")) {
      headings.add(
          new Grid.Heading(
              id, TEXTS.message("heading." + id), id.equals("error") ? Unit.PERCENT : Unit.NONE));
    }
    List<List<?>> rows = new ArrayList<>();
    for (Mark mark : marks) {
      Answer answer = mark.answer();
      Double error = mark.error().isPresent() ? mark.error().getAsDouble() : null;
      rows.add(
          Arrays.asList(
              answer.stage(),
              answer.name(),
              answer.unit().symbol(),
              mark.given(),
              answer.value(),
              error,
              mark.verdictText()));
    }
    return Grid.of(TEXTS.message("title"), headings, rows);
  }
}
