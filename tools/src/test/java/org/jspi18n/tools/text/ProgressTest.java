package org.jspi18n.tools.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter terminal = new StringWriter();

  @Test
  void countsTheItemsOnOneLineAndWipesIt() {
    Progress progress = new Progress(new PrintWriter(terminal));
    progress.over("Pages", List.of("a", "b")).forEach(page -> progress.paint());
    progress.begin("End");
    progress.paint();
    progress.close();
    progress.paint();
    assertThat(terminal.toString().split("\r+"))
        .containsExactly("", "Pages: 1 of 2", "Pages: 2 of 2", "End...       ", "      ");
  }

  @Test
  void aShortRunPrintsNothing() {
    try (Progress progress = new Progress(new PrintWriter(terminal))) {
      assertThat(progress.over("Pages", List.of("a"))).containsExactly("a");
    }
    assertThat(terminal.toString()).isEmpty();
  }
}
