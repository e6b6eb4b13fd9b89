package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.check.Check;
import org.jspi18n.tools.check.accept.Ignored;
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
    JSON,
    SARIF
  }

  @Option(names = "--strict", description = "Makes warnings errors.")
  boolean strict;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Accepts the findings in this file, wherever their lines move.")
  @Nullable Path baseline;

  @Option(names = "--update-baseline", description = "Writes today's findings to that file.")
  boolean updateBaseline;

  @Option(
      names = "--ignore",
      paramLabel = "KIND[:TERMS]",
      description = "Drops a kind of finding, for all terms or for some: unused-term:mail.*,sms.*")
  List<String> ignore = new ArrayList<>();

  @Option(
      names = "--list-all",
      description = "Lists every finding, and not only the first of each kind.")
  boolean listAll;

  @Option(names = "--hard-coded", description = "Makes each text that extract would take an error.")
  boolean hardCoded;

  @Option(
      names = "--list-files",
      description = "Lists each dictionary file with its id and languages.")
  boolean listFiles;

  @Option(
      names = "--format",
      paramLabel = "text|json|sarif",
      description = "What to print. JSON and SARIF list every finding.")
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
    Report.Style style = new Report.Style(strict, listAll, listFiles);
    Report report =
        new Check(style, hardCoded, new Ignored(ignore), baseline, updateBaseline)
            .run(options.project(sources));
    report.write(html, null, null);
    Consumer<String> lines = line -> options.print(line + "\n");
    switch (format) {
      case JSON -> options.print(report.asJson());
      case SARIF -> options.print(report.asSarif());
      case TEXT -> report.print(lines, lines, lines);
    }
    return report.errors() == 0 ? 0 : 1;
  }
}
