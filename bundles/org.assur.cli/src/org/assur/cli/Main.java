package org.assur.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.assur.base.Language;
import org.assur.base.Product;
import org.assur.base.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The command line. It runs on a flat class path and builds only the command that is called. */
public final class Main {
  /** A command {@code name} is the class {@code NameCommand} of this package. */
  private static final List<String> COMMANDS =
      List.of(
          "motion",
          "forces",
          "summary",
          "structure",
          "draw",
          "sheet",
          "note",
          "new",
          "batch",
          "check");

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
  }

  /** Runs one call and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Language before = Language.current();
    try {
      chooseLanguage(arguments);
      return commandLine(arguments).setOut(out).setErr(err).execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(Command.TEXTS.text("outOfMemory"));
      return Command.BAD_CALL;
    } finally {
      out.flush();
      err.flush();
      Language.use(before);
    }
  }

  private static CommandLine commandLine(String[] arguments) {
    CommandSpec root = CommandSpec.create().name("assur").version("Assur " + Product.VERSION);
    CommandLine line = new CommandLine(root.mixinStandardHelpOptions(true));
    String first = arguments.length > 0 ? arguments[0] : "";
    boolean all = !COMMANDS.contains(first) && !first.equals("--version");
    for (String name : COMMANDS) {
      if (all || name.equals(first)) {
        line.addSubcommand(name, command(name));
      }
    }
    line.setResourceBundle(new HelpTexts());
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .registerConverter(Double.class, Command::number)
        .registerConverter(double.class, Command::number)
        .setParameterExceptionHandler(Main::wrongCall)
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command));
  }

  private static Object command(String name) {
    String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
    try {
      return Class.forName("org.assur.cli." + type).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type, e);
    }
  }

  /** Help and parse errors are printed before any option is set, so this one is read early. */
  private static void chooseLanguage(String[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      String option = i > 0 ? arguments[i - 1] + "=" + arguments[i] : "";
      for (Language language : Language.values()) {
        String wanted = "--language=" + language.code();
        if (wanted.equalsIgnoreCase(arguments[i]) || wanted.equalsIgnoreCase(option)) {
          Language.use(language);
        }
      }
    }
  }

  private static int wrongCall(ParameterException e, String[] arguments) {
    CommandLine line = e.getCommandLine();
    String name = line.getCommandSpec().qualifiedName();
    line.getErr().println(Command.TEXTS.text("wrongCall", name, String.valueOf(e.getMessage())));
    return Command.BAD_CALL;
  }

  private static int failed(Exception e, CommandLine line) {
    if (e instanceof Refusal refusal) {
      line.getErr().println(refusal.reason().text());
      return refusal instanceof BrokenChain ? Command.BROKEN : Command.BAD_CALL;
    }
    line.getErr().println(Command.TEXTS.text("fault", e.toString()));
    if (Boolean.getBoolean("assur.trace")) {
      e.printStackTrace(line.getErr());
    }
    return 1;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
  }
}
