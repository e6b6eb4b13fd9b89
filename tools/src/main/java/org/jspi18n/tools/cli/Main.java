package org.jspi18n.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code java -jar jsp-i18n-tools-cli.jar COMMAND WEBAPP_DIR}. */
@Command(
    name = "jsp-i18n-tools",
    description = "Makes a JSP application translatable, gets it translated, and keeps it so.",
    subcommands = {
      CheckCommand.class,
      ExtractCommand.class,
      MigrateCommand.class,
      TrackCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      TranslateCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:check found errors, or a translation was refused",
      "2:the command could not run"
    })
public final class Main {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** Runs a command, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true);
    commandLine.setExecutionExceptionHandler((thrown, command, parsed) -> fail(thrown, err));
    int exitCode;
    try {
      exitCode = commandLine.execute(args);
    } catch (VirtualMachineError | LinkageError failure) {
      exitCode = fail(failure, err);
    }
    out.flush();
    err.flush();
    return exitCode;
  }

  /** Whatever went wrong, the exit code is not the one that says that check found errors. */
  private static int fail(Throwable failure, PrintWriter err) {
    String cause = Failures.describe(failure);
    if (cause == null) {
      failure.printStackTrace(err);
    } else {
      err.println("error: " + cause);
    }
    return CommandLine.ExitCode.USAGE;
  }
}
