package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.check.Check;
import org.jspi18n.tools.check.accept.Ignored;
import org.jspi18n.tools.check.report.Report;
import org.jspi18n.tools.exchange.Export;
import org.jspi18n.tools.exchange.Import;
import org.jspi18n.tools.extract.Extract;
import org.jspi18n.tools.migrate.Migration;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.track.Track;
import org.jspi18n.tools.translate.ChatService;
import org.jspi18n.tools.translate.Translate;

/** Runs the commands for the goals, once those know that Java is new enough. */
final class Goals {
  private Goals() {}

  static int check(CheckMojo goal) throws IOException {
    Report report =
        new Check(
                new Report.Style(goal.strict, goal.listAll, goal.listFiles),
                goal.hardCoded,
                Ignored.ofItems(goal.ignore),
                pathOf(goal.baseline),
                goal.updateBaseline)
            .run(projectOf(goal));
    report.print(goal.getLog()::error, goal.getLog()::warn, goal.getLog()::info);
    report.write(pathOf(goal.html), pathOf(goal.json), pathOf(goal.sarif));
    return report.errors();
  }

  static int extract(ExtractMojo goal) throws IOException {
    new Extract(goal.lang, pathOf(goal.dictionary), goal.pages)
        .run(projectOf(goal), goal.write, goal.setup, logOf(goal));
    return 0;
  }

  static int migrate(MigrateMojo goal) throws IOException {
    Migration.run(projectOf(goal), goal.write, goal.setup, logOf(goal));
    return 0;
  }

  static int track(TrackMojo goal) throws IOException {
    new Track(Stream.ofNullable(goal.accept).toList(), goal.lang)
        .run(projectOf(goal), goal.write, logOf(goal));
    return 0;
  }

  static int export(ExportMojo goal) throws IOException {
    new Export(goal.lang, goal.out.toPath(), goal.all).run(projectOf(goal), logOf(goal));
    return 0;
  }

  static int importFiles(ImportMojo goal) throws IOException {
    List<Path> files = goal.files.stream().map(File::toPath).toList();
    return Import.run(projectOf(goal), files, goal.lang, goal.replace, goal.write, logOf(goal));
  }

  static int translate(TranslateMojo goal) throws IOException {
    ChatService service =
        new ChatService(
            goal.url,
            goal.model,
            System.getenv(Translate.KEY_VARIABLE),
            Duration.ofSeconds(goal.timeout));
    return new Translate(goal.lang, service, pathOf(goal.instructions))
        .run(projectOf(goal), goal.write, logOf(goal));
  }

  private static @Nullable Path pathOf(@Nullable File file) {
    return file == null ? null : file.toPath();
  }

  private static Consumer<String> logOf(WebappMojo goal) {
    return text -> text.lines().forEach(line -> goal.getLog().info(line));
  }

  /** Resources come first, so that a report names the file to edit and not its copy. */
  private static Project projectOf(WebappMojo goal) {
    MavenProject module = goal.project;
    List<Path> resources = List.of(new File(module.getBasedir(), "src/main/resources").toPath());
    List<Path> classPath = new ArrayList<>(resources);
    Stream.ofNullable(module.getBuild().getOutputDirectory()).map(Path::of).forEach(classPath::add);
    classPath.addAll(dependenciesOf(goal));
    List<Path> sources =
        Stream.concat(resources.stream(), module.getCompileSourceRoots().stream().map(Path::of))
            .toList();
    return new Project(
            goal.webapp.toPath(),
            goal.settings,
            "the plugin's settings",
            classPath,
            sources,
            goal.tags)
        .withSurroundings();
  }

  /**
   * Maven would refuse to start a goal before the sibling modules are built. Their sources serve as
   * well.
   */
  private static List<Path> dependenciesOf(WebappMojo goal) {
    if (goal.resolver == null || goal.session == null) {
      return List.of();
    }
    DependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(goal.project, goal.session.getRepositorySession());
    request.setResolutionFilter(
        (node, parents) ->
            node.getDependency() == null
                || node.getDependency().getScope().matches("compile|runtime"));
    DependencyResolutionResult result;
    try {
      result = goal.resolver.resolve(request);
    } catch (DependencyResolutionException partly) {
      result = partly.getResult();
      goal.getLog()
          .info(
              "Not built or not found, so not read as jars: " + result.getUnresolvedDependencies());
    }
    return result.getResolvedDependencies().stream()
        .map(each -> each.getArtifact().getFile().toPath())
        .toList();
  }
}
