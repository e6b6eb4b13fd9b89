package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jspi18n.it.harness.Command;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Server;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("java8")
class Java8IT {
  @ParameterizedTest
  @EnumSource(names = {"TOMCAT_7", "TOMCAT_9", "JETTY_9"})
  void theFirstPageOfANewServerRunsOnJava8AndHasI18n(Container container) {
    try (Server server = container.start()) {
      WebApp app = server.newApp().withoutJstl().dictionary("en.yml", "w: colour").deploy();
      assertThat(app.render("${i18n.t('w')} <%= System.getProperty(\"java.version\") %>"))
          .startsWith("colour 1.8.");
    }
  }

  @Test
  void theToolsSayThatTheyNeedANewerJava() {
    Command tools =
        Command.run(
            Path.of("."),
            System.getProperty("javax.java"),
            "-jar",
            Container.jars("tools").get(0).toString(),
            "check",
            ".");
    assertThat(tools.output()).contains("Java 17").doesNotContain("Exception");
    assertThat(tools.exitCode()).isEqualTo(2);
  }
}
