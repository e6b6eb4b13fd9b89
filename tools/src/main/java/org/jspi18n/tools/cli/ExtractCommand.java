package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.Extract;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "extract",
    description = "Moves hard-coded texts from pages to a dictionary, and prints the diff.",
    sortOptions = false)
final class ExtractCommand implements Callable<Integer> {

  @Option(names = "--write", description = "Changes the files. Without it nothing is written.")
  boolean write;

  @Option(
      names = "--setup",
      description =
          "Also adds the jar to pom.xml, and the settings and the filter to web.xml or to Spring Boot's properties.")
  boolean setup;

  @Option(
      names = "--lang",
      paramLabel = "TAG",
      description =
          "The language that the pages are written in. The default is i18n.defaultLang, else what <html lang> says, else en.")
  @Nullable String lang;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description =
          "The JSON, YAML or .properties file to add to. The default is WEB-INF/i18n/messages/TAG.json.")
  @Nullable Path dictionary;

  @Option(
      names = "--pages",
      paramLabel = "GLOB",
      split = ",(?![^{]*})",
      splitSynopsisLabel = ",",
      description =
          "Takes only these files, folders or globs of the webapp: cart.jsp,admin,**.tag.")
  List<String> pages = new ArrayList<>();

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException {
    new Extract(lang, dictionary, pages)
        .run(options.project(List.of()), write, setup, options::print);
    return 0;
  }
}
