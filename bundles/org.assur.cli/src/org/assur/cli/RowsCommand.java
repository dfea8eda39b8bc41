package org.assur.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.assur.base.AtomicFile;
import org.assur.base.Refusal;
import org.assur.base.Table;
import org.assur.kinematics.Break;
import org.assur.kinematics.Kinematics;
import org.assur.kinematics.Motion;
import org.assur.model.validation.Limits;
import org.assur.tables.CsvWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that streams a table over the motion as CSV. */
abstract class RowsCommand extends Command {
  @Parameters(paramLabel = "FILE")
  Path file;

  @Option(names = "--positions", paramLabel = "N")
  @Nullable Integer positions;

  @Option(names = "--at", paramLabel = "Q")
  @Nullable Double at;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT")
  @Nullable Path output;

  @Option(names = "--decimal-comma")
  boolean decimalComma;

  /** What makes the table of each block of rows. */
  abstract Function<Motion, Table> tables(Kinematics kinematics);

  /** Called after the last row, before a break is reported. */
  void finish() {}

  @Override
  public Integer call() throws Refusal {
    if (positions != null && at != null) {
      throw new Refusal(TEXTS.message("positionsAndAt"));
    }
    if (positions != null && (positions < 1 || positions > Limits.POSITIONS)) {
      throw new Refusal(TEXTS.message("positionsRange", positions, Limits.POSITIONS));
    }
    Kinematics kinematics = Mechanisms.moving(file);
    Optional<Break> failure =
        at == null ? kinematics.failure() : Mechanisms.failureAt(file, kinematics, at);
    if (output == null) {
      write(kinematics, out());
    } else {
      Mechanisms.requireOther(file, output);
      AtomicFile.write(
          output, out -> write(kinematics, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }
    finish();
    if (failure.isPresent()) {
      throw new BrokenChain(file, failure.get().message());
    }
    if (at == null && kinematics.drive().wholeTurns() && kinematics.changePoints().length > 0) {
      int turns = kinematics.turns();
      if (turns > 1 && kinematics.drive().span() % (360 * turns) != 0) {
        err().println(TEXTS.text(turns == 2 ? "twoTurns" : "manyTurns", file, 360 * turns));
      }
    }
    return DONE;
  }

  private void write(Kinematics kinematics, Writer out) throws Refusal {
    CsvWriter csv = new CsvWriter(out, decimalComma);
    Function<Motion, Table> tables = tables(kinematics);
    Consumer<Motion> block =
        motion -> {
          csv.write(tables.apply(motion));
          if (out instanceof PrintWriter printer && printer.checkError()) {
            throw new UncheckedIOException(new IOException(TEXTS.text("outputClosed")));
          }
        };
    try {
      if (at == null) {
        kinematics.stream(
            positions == null ? kinematics.mechanism().getPositions() : positions, block);
      } else {
        block.accept(kinematics.reaches(at) ? kinematics.motionAt(at) : kinematics.motionAt());
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (UncheckedIOException e) {
      if (output != null) {
        throw e;
      }
      throw new Refusal(TEXTS.message("outputClosed"), e);
    }
  }
}
