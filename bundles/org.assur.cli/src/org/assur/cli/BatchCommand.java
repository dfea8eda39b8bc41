package org.assur.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.batch.Batch;
import org.assur.batch.Handout;
import org.assur.batch.Order;
import org.assur.batch.Roster;
import org.assur.gallery.Gallery;
import org.assur.model.mechanism.Mechanism;
import org.assur.sheet.TitlePage;
import org.assur.tables.read.Grid;
import org.assur.tables.read.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assur batch}: an answer key, and each variant's own files. */
final class BatchCommand extends Command {
  private static final String ALL = "all";

  @Parameters(
      arity = "0..2",
      paramLabel = "[FILE] TABLE",
      hideParamSyntax = true,
      descriptionKey = "assur.batch.files")
  List<Path> files = new ArrayList<>();

  @Option(names = "--assignment", paramLabel = "N|all", order = 1)
  @Nullable String assignment;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      required = true,
      order = 2)
  Path folder = Path.of("");

  @Option(names = "--mechanisms", order = 3)
  boolean mechanisms;

  @Option(names = "--decimal-comma", order = 9)
  boolean decimalComma;

  private String step = "";

  @Override
  public Integer call() throws Refusal {
    Roster roster = roster();
    Order order = new Order(folder, handouts(), TitlePage.EMPTY, decimalComma);
    for (Path input : files) {
      for (Path output : order.key()) {
        Mechanisms.requireOther(input, output);
      }
    }
    roster.remarks().forEach(remark -> err().println(remark.text()));
    Batch.Outcome outcome = Batch.run(roster, order, (share, now) -> report(order, now));
    outcome.failures().forEach(failure -> err().println(failure.message().text()));
    err().flush();
    out().println(outcome.summary().text());
    if (outcome.failures().isEmpty()) {
      return DONE;
    }
    return outcome.failures().stream().allMatch(Batch.Failure::broken) ? BROKEN : BAD_CALL;
  }

  private Roster roster() throws Refusal {
    if (assignment == null && files.size() == 2) {
      Mechanism mechanism = Mechanisms.moving(files.get(0)).mechanism();
      return Roster.of(mechanism, TableReader.read(files.get(1)));
    }
    if (assignment == null || files.size() > 1) {
      throw new Refusal(TEXTS.message("batch.source"));
    }
    Gallery gallery = NewCommand.gallery(err());
    boolean all = assignment.equalsIgnoreCase(ALL);
    if (files.isEmpty()) {
      return Roster.of(all ? gallery.assignments() : List.of(gallery.machine(assignment)));
    }
    Grid table = TableReader.read(files.get(0));
    return all ? Roster.of(gallery, table) : Roster.of(gallery.machine(assignment), table);
  }

  private List<Handout> handouts() {
    List<Handout> handouts = new ArrayList<>();
    if (mechanisms) {
      handouts.add(Handout.MECHANISM);
    }
    return handouts;
  }

  /** The key alone is done in moments, so only the variants' own files show progress. */
  private void report(Order order, Message now) {
    if (!order.handouts().isEmpty() && !now.text().equals(step)) {
      step = now.text();
      err().println(step);
      err().flush();
    }
  }
}
