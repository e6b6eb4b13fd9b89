package org.jspi18n.tools.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspi18n.tools.migrate.Migration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "migrate",
    description =
        "Turns the message tags of JSTL, Spring and Struts into labels, and prints the diff.",
    sortOptions = false)
final class MigrateCommand implements Callable<Integer> {

  @Option(names = "--write", description = "Changes the files. Without it nothing is written.")
  boolean write;

  @Option(
      names = "--setup",
      description =
          "Also adds the jar to pom.xml, and the settings to web.xml or to Spring Boot's properties.")
  boolean setup;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException {
    Migration.run(options.project(List.of()), write, setup, options::print);
    return 0;
  }
}
