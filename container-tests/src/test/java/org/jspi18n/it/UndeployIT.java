package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Server;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UndeployIT {
  private static final String BUSY_PAGE =
      """
      <i18n:scope><i18n:label term="all" markup="markdown" n="${2}" l="${['a', 'b']}" d="<%= new java.util.Date() %>" e="<%= new java.util.AbstractMap.SimpleEntry<>(1, 2) %>"/>
      <i18n:label term="old" args="<%= new java.util.Date() %>" escape="js"/><i18n:label term="gone"/>${i18n.languages[0].name}</i18n:scope>
      """;

  private static WebApp busyApp(Server server) {
    WebApp app =
        server
            .newApp()
            .withoutJstl()
            .filter()
            .setting("i18n.reload", "0")
            .dictionary(
                "en.json", "{\"all\": \"*${l}* ${d, datetime} ${e.key} {n, plural, other {#}}\"}")
            .dictionary("a_en.yml", "joints: auto")
            .dictionary("b.properties", "old={0,date} &eacute;")
            .deploy();
    assertThat(app.render(BUSY_PAGE, "Accept-Language: en-GB"))
        .startsWith("<em>a and b</em>")
        .endsWith("éGoneEnglish");
    return app;
  }

  @Test
  void theClassLoaderIsCollected() {
    assertCollectedOn(Container.TOMCAT_10);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"TOMCAT_9", "TOMCAT_11", "JETTY_12"})
  void theClassLoaderIsCollectedOnTheOtherContainers(Container container) {
    assertCollectedOn(container);
  }

  private static void assertCollectedOn(Container container) {
    // The containers' own EL caches hold classes softly.
    try (Server server = container.start("-XX:SoftRefLRUPolicyMSPerMB=0")) {
      assertThat(busyApp(server).undeployFreesClassLoader()).isTrue();
      WebApp leaking = busyApp(server);
      leaking.render("<% System.getProperties().put(\"leak\", this); %>");
      assertThat(leaking.undeployFreesClassLoader()).as("the same check sees a leak").isFalse();
    }
  }
}
