package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Tutorial;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a hard-coded page to a served translation. {@link AdoptionIT} does the same with Maven. */
class TutorialIT {
  @TempDir Path project;

  @Test
  void itsCommandsAndPagesPrintWhatItShows() throws IOException {
    assertThat(new Tutorial(project, TutorialIT::deploy).follow()).isGreaterThan(20);
  }

  private static WebApp deploy(Path project) {
    WebApp app = Container.TOMCAT_9.newApp().withoutJstl().write();
    return Io.get(
        () -> {
          Io.copy(project.resolve("src/main/webapp"), app.folder());
          return app.deploy(app.folder());
        });
  }
}
