package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.project.Project;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
final class ProjectOptions {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "WEBAPP_DIR",
      description = "The folder that holds WEB-INF.")
  Path webapp = Path.of("");

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      split = "${sys:path.separator}",
      description =
          "Folders and jars with bundles. WEB-INF/classes, WEB-INF/lib and the resources of this module and its siblings are read anyway.")
  List<Path> classPath = new ArrayList<>();

  @Option(names = "--bundles", paramLabel = "NAMES", description = "Overrides i18n.bundles.")
  @Nullable String bundles;

  @Option(names = "--locations", paramLabel = "FOLDERS", description = "Overrides i18n.locations.")
  @Nullable String locations;

  @Option(names = "--default-lang", paramLabel = "TAG", description = "Overrides i18n.defaultLang.")
  @Nullable String defaultLang;

  @Option(names = "--supported", paramLabel = "TAGS", description = "Overrides i18n.supported.")
  @Nullable String supported;

  @Option(
      names = "--tag",
      paramLabel = "OWN=KNOWN",
      split = ",",
      description =
          "Says that a tag of yours works like fmt:message, spring:message, bean:message or s:text: my:message=spring:message.")
  List<String> tags = new ArrayList<>();

  void print(String text) {
    command.commandLine().getOut().append(text).flush();
  }

  Project project(List<Path> sources) throws IOException {
    for (Path named : Stream.concat(classPath.stream(), sources.stream()).toList()) {
      if (!Files.exists(named)) {
        throw new IOException("there is no " + named);
      }
    }
    Map<String, String> settings = new HashMap<>();
    BiConsumer<String, @Nullable String> set =
        (name, value) -> settings.compute(name, (key, old) -> value);
    set.accept(Settings.BUNDLES, bundles);
    set.accept(Settings.LOCATIONS, locations);
    set.accept(Settings.DEFAULT_LANG, defaultLang);
    set.accept(Settings.SUPPORTED, supported);
    return new Project(webapp, settings, "the command line", classPath, sources, tags)
        .withSurroundings();
  }
}
