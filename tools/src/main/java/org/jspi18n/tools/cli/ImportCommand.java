package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.exchange.Import;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Checks the translations in files that have come back, and prints the diff for the dictionaries.",
    sortOptions = false)
final class ImportCommand implements Callable<Integer> {
  @Option(names = "--write", description = "Changes the files. Without it nothing is written.")
  boolean write;

  @Option(
      names = "--lang",
      paramLabel = "TAG",
      description = "Overrides the language that the files name.")
  @Nullable String lang;

  @Option(
      names = "--replace",
      description = "Also replaces translations that were changed while the file was out.")
  boolean replace;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "XLIFF 1 or 2, PO, or .xlsx.")
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    return Import.run(options.project(List.of()), files, lang, replace, write, options::print) > 0
        ? 1
        : 0;
  }
}
