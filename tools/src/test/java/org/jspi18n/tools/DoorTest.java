package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspi18n.tools.text.Folders;
import org.junit.jupiter.api.Test;

/**
 * The tools reach the library's internals through one narrow door, so that those stay free to
 * change.
 */
class DoorTest {
  private static final Pattern INTERNAL_TYPE =
      Pattern.compile("org\\.jspi18n\\.internal\\.([a-z.]+[A-Z]\\w*)");
  private static final Set<String> BESIDE_THE_DOOR =
      Set.of(
          "resolve.Settings",
          "resolve.LikelyMistakes",
          "locale.Language",
          "location.Resource",
          "load.syntax.Problem",
          "load.syntax.FileFormat",
          "load.syntax.SourceNode",
          "html.HtmlScanner");

  @Test
  void theToolsUseOnlyTheDoorAndTheTypesThatItHandsOut() throws IOException {
    Set<String> used = new TreeSet<>();
    for (Path source : Folders.files(List.of(Path.of("src/main/java")), ".java")) {
      INTERNAL_TYPE
          .matcher(Files.readString(source))
          .results()
          .forEach(type -> used.add(type.group(1)));
    }
    assertThat(used)
        .contains("inspect.Inspector")
        .allMatch(type -> type.startsWith("inspect.") || BESIDE_THE_DOOR.contains(type));
  }
}
