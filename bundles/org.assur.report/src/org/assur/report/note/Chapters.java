package org.assur.report.note;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.assur.base.Product;
import org.assur.base.Refusal;
import org.assur.drawing.Markup;
import org.assur.drawing.Request;
import org.assur.report.document.Block;
import org.assur.report.document.Document;
import org.assur.report.document.Look;
import org.assur.sheet.TitlePage;
import org.assur.sheet.TitlePage.Field;

/** Puts the note together: title page, assignment, three chapters, conclusion and references. */
public final class Chapters {
  private static final String BLANK = "________________";

  /** Longer texts are cut, so that the title page stays one page. */
  private static final int LONGEST = 200;

  private final Words words;
  private final TitlePage page;
  private final List<Block> cover = new ArrayList<>();

  private Chapters(Words words, TitlePage page) {
    this.words = words;
    this.page = page;
  }

  public static Document of(Request request, TitlePage page) throws Refusal {
    Study study = Study.of(request);
    Words words = new Words(request.language());
    // The longest chapter is written meanwhile, on a thread of its own.
    FutureTask<List<Block>> forces = new FutureTask<>(() -> forces(study, words));
    Thread thread = new Thread(forces, "Assur note");
    thread.setDaemon(true);
    thread.start();
    Composer assignment = new Composer(words, 0);
    new Assignment(study, assignment).write();
    Composer body = new Composer(words, 0);
    new StructureChapter(study, body).write();
    new KinematicsChapter(study, body).write();
    Composer end = new Composer(words, 0);
    new Conclusion(study, end).write();
    finished(forces).forEach(body::add);
    end.blocks().forEach(body::add);
    body.unnumbered("references");
    for (int i = 1; i <= 5; i++) {
      body.quote(i + ". " + words.text("reference." + i, Product.VERSION));
      body.end();
    }
    String name = request.kinematics().mechanism().getName().strip();
    return new Document(
        request.language(),
        words.text("title.block", name.isEmpty() ? words.text("title.linkage") : name),
        page,
        new Chapters(words, page).cover(name, body.capitals("title.note")),
        assignment.blocks(),
        body.capitals("contents"),
        body.blocks());
  }

  private static List<Block> forces(Study study, Words words) throws Refusal {
    Composer chapter = new Composer(words, 2);
    new ForcesChapter(study, chapter).write();
    return chapter.blocks();
  }

  private static List<Block> finished(FutureTask<List<Block>> chapter) throws Refusal {
    try {
      return chapter.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  private List<Block> cover(String name, String title) {
    centred(field(Field.ORGANISATION), 0);
    centred(field(Field.DEPARTMENT), 0);
    cover.add(new Block.Paragraph(title, Look.TITLE, 6));
    centred(words.text("title.course"), 0);
    centred(words.text("title.subject"), 1);
    centred(name.isEmpty() ? "" : words.text("title.name", cut(name)), 0);
    String variant = field(Field.VARIANT);
    centred(variant.isEmpty() ? "" : words.text("title.variant", variant), 0);
    centred(field(Field.DESIGNATION), 0);
    signature("title.student", Field.STUDENT, 3);
    signature("title.group", Field.GROUP, 0);
    signature("title.teacher", Field.TEACHER, 0);
    centred((field(Field.CITY) + " " + field(Field.YEAR)).strip(), 5);
    return cover;
  }

  /** An empty line keeps its place. */
  private void centred(String text, int gap) {
    cover.add(new Block.Paragraph(text.isEmpty() ? Words.NO_BREAK : text, Look.CENTRED, gap));
  }

  private void signature(String key, Field field, int gap) {
    String text = field(field).isEmpty() ? BLANK : field(field);
    cover.add(new Block.Paragraph(words.text(key, text), Look.SIGNATURE, gap));
  }

  private String field(Field field) {
    return cut(page.get(field));
  }

  private static String cut(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST;
    return Markup.literal(
        fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…");
  }
}
