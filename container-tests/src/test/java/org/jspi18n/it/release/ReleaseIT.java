package org.jspi18n.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Fails on a break of what has been released, which {@code config/released} lists. At a release,
 * {@code mvn verify -Dreleased.extend} adds what is new to those lists. It accepts no break either.
 */
class ReleaseIT {
  private static final boolean EXTEND = Boolean.getBoolean("released.extend");

  private static Path file(String list) {
    return Path.of("../config/released", list + ".txt");
  }

  private static Surface released(String list) throws IOException {
    return Surface.of(Files.readAllLines(file(list)));
  }

  private static void assertKeeps(String list, Surface current) throws IOException {
    List<String> breaks = released(list).breaksIn(current);
    assertThat(breaks)
        .withFailMessage("This breaks users of %s:%n%s", file(list), String.join("\n", breaks))
        .isEmpty();
    if (EXTEND) {
      Files.writeString(file(list), String.join("\n", current.lines()) + "\n");
    }
  }

  @Test
  void api() throws IOException {
    Set<String> classes = released("api").subjects();
    assertKeeps("api", JavaSurface.read(name -> EXTEND || classes.contains(name)));
  }

  @Test
  void tags() throws Exception {
    assertKeeps("tags", TagSurface.read());
  }

  @Test
  void el() throws Exception {
    assertKeeps("el", WebappSurface.el(released("el")));
  }

  @Test
  void settings() throws IOException {
    assertKeeps("settings", WebappSurface.settings());
  }

  @Test
  void goals() throws IOException {
    assertKeeps("goals", ToolSurface.goals());
  }

  @Test
  void commands() throws IOException {
    assertKeeps("commands", ToolSurface.commands());
  }

  @Test
  void onlyALostOfferOrANewDemandOfAnOldSubjectIsABreak() {
    Surface before = Surface.of(List.of("a offers x", "a offers y", "a demands p", "a demands q"));
    Surface after =
        Surface.of(
            List.of("a offers x", "a offers z", "a demands p", "a demands r", "b demands s"));
    assertThat(before.breaksIn(after)).containsExactly("gone: a offers y", "new: a demands r");
  }
}
