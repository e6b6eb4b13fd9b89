package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspi18n.tools.exchange.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Writes the texts that are missing or outdated in a language to a file for a translator.",
    sortOptions = false)
final class ExportCommand implements Callable<Integer> {
  @Option(
      names = "--lang",
      paramLabel = "TAG",
      required = true,
      description = "The language to translate into.")
  String lang = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description =
          "The file to write: .xlf for XLIFF 1.2, .po for gettext, or .xlsx for a spreadsheet.")
  Path out = Path.of("");

  @Option(names = "--all", description = "Also sends the texts that need no work.")
  boolean all;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException {
    new Export(lang, out, all).run(options.project(List.of()), options::print);
    return 0;
  }
}
