package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspi18n.tools.text.Folders;
import org.junit.jupiter.api.Test;

/** The tools' packages depend one way, and reach the library's internals through one door. */
class LayersTest {
  private static final Path SOURCES = Path.of("src/main/java/org/jspi18n/tools");

  /** Each may use only those before it. */
  private static final List<String> PACKAGES =
      List.of(
          "text",
          "project",
          "page",
          "webapp",
          "translation",
          "usage",
          "dictionary",
          "setup",
          "rewrite",
          "extract.code",
          "extract.html",
          "extract.sentence",
          "extract.label",
          "extract.flow",
          "extract.listing",
          "extract",
          "migrate.message",
          "migrate.library",
          "migrate.label",
          "migrate",
          "check.rule",
          "check.accept",
          "check.report",
          "check",
          "track",
          "exchange.plural",
          "exchange.unit",
          "exchange.format",
          "exchange",
          "translate",
          "cli",
          "maven");

  /** What {@code inspect} takes or hands out, and the library's rules that the tools must share. */
  private static final Set<String> BESIDE_THE_DOOR =
      Set.of(
          "resolve.Settings",
          "resolve.LikelyMistakes",
          "locale.Language",
          "platform.Libraries",
          "location.Resource",
          "load.syntax.Problem",
          "load.syntax.FileFormat",
          "load.syntax.SourceNode",
          "html.HtmlScanner");

  /** By package, what a pattern's first group finds in its sources. */
  private static Map<String, Set<String>> find(String regex) throws IOException {
    Map<String, Set<String>> found = new TreeMap<>();
    for (Path source : Folders.files(List.of(SOURCES), ".java")) {
      Set<String> own =
          found.computeIfAbsent(
              Folders.relative(SOURCES, source.getParent()).replace('/', '.'),
              absent -> new TreeSet<>());
      Pattern.compile(regex)
          .matcher(Files.readString(source))
          .results()
          .forEach(each -> own.add(each.group(1)));
    }
    return found;
  }

  @Test
  void importsGoOneWay() throws IOException {
    Map<String, Set<String>> used = find("org\\.jspi18n\\.tools\\.([a-z.]+)\\.[A-Z]");
    assertThat(used.keySet()).hasSameElementsAs(PACKAGES);
    assertThat(used.get("page")).contains("text");
    used.forEach(
        (name, others) ->
            assertThat(others)
                .as(name)
                .isSubsetOf(PACKAGES.subList(0, PACKAGES.indexOf(name) + 1)));
  }

  @Test
  void aCommandKnowsNoOtherButForChecksCountOfHardCodedTexts() throws IOException {
    find("org\\.jspi18n\\.tools\\.((?:extract|migrate|check|track|translate)[a-z.]*\\.[A-Z]\\w*)")
        .forEach(
            (name, types) ->
                assertThat(types)
                    .as(name)
                    .allMatch(
                        type ->
                            name.matches("cli|maven")
                                || type.startsWith(name.split("\\.", -1)[0])
                                || (name.equals("check") && type.equals("extract.HardCodedText"))));
  }

  @Test
  void theLibraryIsAskedThroughItsDoor() throws IOException {
    assertThat(
            find("org\\.jspi18n\\.internal\\.([a-z.]+[A-Z]\\w*)").values().stream()
                .flatMap(Set::stream))
        .contains("inspect.Inspector")
        .allMatch(type -> type.startsWith("inspect.") || BESIDE_THE_DOOR.contains(type));
  }
}
