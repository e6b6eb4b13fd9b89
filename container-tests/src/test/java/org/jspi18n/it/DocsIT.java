package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the examples in the README and docs/ true. */
class DocsIT {
  private static final Path CHECKOUT = Path.of("..");
  private static final Path COOKBOOK = CHECKOUT.resolve("docs/cookbook.md");

  /** {@link TutorialIT} runs its examples. */
  private static final Path TUTORIAL = CHECKOUT.resolve("docs/tutorial.md");

  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)(?:<!-- from: (\\S+) -->\n)?```(\\w+)\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(CHECKOUT.resolve("README.md")), Files.list(CHECKOUT.resolve("docs")))
        .filter(page -> page.toString().endsWith(".md"));
  }

  static Stream<String> recipes() throws IOException {
    return Stream.of(Files.readString(COOKBOOK).split("\n## "))
        .filter(section -> section.contains("```"));
  }

  private static String withoutLayout(String text) {
    return text.replace("${project.version}", "1.2.0").replaceAll("\\s+", "");
  }

  @ParameterizedTest(name = "recipe {index}")
  @MethodSource("recipes")
  void aRecipePrintsWhatItShows(String recipe) {
    Map<String, String> blocks =
        EXAMPLE
            .matcher(recipe)
            .results()
            .collect(Collectors.toMap(block -> block.group(2), block -> block.group(3)));
    WebApp app =
        Container.TOMCAT_10
            .newApp()
            .filter()
            .dictionary("recipe.yml", blocks.getOrDefault("yaml", ""))
            .deploy();
    String address = app.contextPath() + app.pathOf(blocks.get("jsp"));
    assertThat(app.render(blocks.get("jsp")).replace(address, "/shop/cart.jsp"))
        .isEqualTo(blocks.get("html").replace("\n", ""));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void otherExamplesAreTakenFromTestedFilesAndLinksLead(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult example :
        EXAMPLE
            .matcher(page.equals(COOKBOOK) || page.equals(TUTORIAL) ? "" : text)
            .results()
            .toList()) {
      if (!example.group(2).equals("sh")) {
        assertThat(example.group(1)).as("the source of " + example.group(3)).isNotNull();
        assertThat(withoutLayout(Files.readString(CHECKOUT.resolve(example.group(1)))))
            .contains(withoutLayout(example.group(3)));
      }
    }
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(
                heading ->
                    heading
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }
}
