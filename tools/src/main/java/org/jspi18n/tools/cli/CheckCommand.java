package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.check.Check;
import org.jspi18n.tools.check.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Finds faults in the dictionaries and in the pages that use them.",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  enum Output {
    TEXT,
    JSON
  }

  @Option(names = "--strict", description = "Makes warnings errors.")
  boolean strict;

  @Option(names = "--hard-coded", description = "Makes each text that extract would take an error.")
  boolean hardCoded;

  @Option(
      names = "--list-files",
      description = "Lists each dictionary file with its id and languages.")
  boolean listFiles;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "What to print. JSON lists every finding.")
  Output format = Output.TEXT;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes a page for translators.")
  @Nullable Path html;

  @Option(
      names = "--sources",
      paramLabel = "PATH",
      split = "${sys:path.separator}",
      description = "Folders of code whose terms are not unused. src/main/java is read anyway.")
  List<Path> sources = new ArrayList<>();

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException {
    Report report =
        Check.run(options.project(sources), new Check.Options(strict, hardCoded, listFiles));
    report.write(html, null);
    Consumer<String> lines = line -> options.print(line + "\n");
    if (format == Output.JSON) {
      options.print(report.asJson());
    } else {
      report.print(lines, lines, lines);
    }
    return report.errors() == 0 ? 0 : 1;
  }
}
