package org.jspi18n.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code java -jar jsp-i18n-tools-cli.jar COMMAND WEBAPP_DIR}. */
@Command(
    name = "jsp-i18n-tools",
    description =
        "Checks a JSP application's translations, moves its message tags to jsp-i18n, and extracts its hard-coded texts.",
    subcommands = {CheckCommand.class, ExtractCommand.class, MigrateCommand.class},
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:done", "1:check found errors", "2:the command could not run"})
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
    commandLine.setExecutionExceptionHandler(
        (thrown, command, parsed) -> {
          Exception failure =
              thrown instanceof UncheckedIOException wrapped ? wrapped.getCause() : thrown;
          if (!(failure instanceof IOException || failure instanceof IllegalArgumentException)) {
            throw thrown;
          }
          err.println(
              "error: "
                  + (failure instanceof FileSystemException ? failure : failure.getMessage()));
          return CommandLine.ExitCode.USAGE;
        });
    int exitCode = commandLine.execute(args);
    out.flush();
    err.flush();
    return exitCode;
  }
}
