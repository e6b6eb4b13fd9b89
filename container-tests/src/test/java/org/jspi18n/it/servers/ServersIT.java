package org.jspi18n.it.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jspi18n.it.harness.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Application servers, which have their own class loaders, URLs and copies of our libraries. */
@Tag("servers")
@ParameterizedClass(name = "{0} {1}")
@MethodSource("starts")
class ServersIT {
  private static RunningServer running;

  @Parameter(0)
  AppServer server;

  @Parameter(1)
  List<Deployment> webapps;

  static Stream<Arguments> starts() {
    return AppServer.selected()
        .flatMap(server -> server.starts().stream().map(webapps -> Arguments.of(server, webapps)));
  }

  @BeforeParameterizedClassInvocation
  static void start(AppServer server, List<Deployment> webapps) throws Exception {
    running = new RunningServer(server, webapps);
  }

  @AfterParameterizedClassInvocation(injectArguments = false)
  static void stop() {
    if (running != null) {
      running.close();
    }
  }

  private Reply get(Deployment webapp, String path) {
    Reply reply = running.get(webapp, path, "Accept-Language: fr-CA, de;q=0.5");
    assertThat(reply.status())
        .withFailMessage(() -> server + " " + webapp + path + ": " + reply + "\n" + running.log())
        .isEqualTo(200);
    return reply;
  }

  @Test
  void readsEachKindOfFileFromEachPlace() {
    for (Deployment webapp : webapps) {
      assertThat(get(webapp, "/files.jsp").text().lines().map(String::strip))
          .as(server + " " + webapp)
          .containsExactly(
              "JSON 2 millions",
              "<em>YAML</em>",
              "folder in classes",
              "folder in jar",
              "folder in bare jar",
              "bundle in classes",
              "bundle in jar",
              "[fr, zh-TW, de, pt-BR]");
    }
  }

  @Test
  void offersElOutsideAnyScopeAndFilter() {
    for (Deployment webapp : webapps) {
      assertThat(get(webapp, "/el.jsp").text())
          .as(server + " " + webapp)
          .isEqualTo("fr bundle in classes");
    }
  }

  @Test
  void doesNotHaveTheServerConvertTheApplication() {
    assertThat(running.log()).as("Payara's converted copy").doesNotContain("JAVAX-");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/label.jsp", "/include.jsp", "/filtered/label.jsp", "/filtered/include.jsp"})
  void namesTheLanguageAndWhatDecidedIt(String page) {
    for (Deployment webapp : webapps) {
      Reply reply = get(webapp, page);
      String where = server + " " + webapp + page + " " + reply.headers();
      assertThat(reply.text()).as(where).contains("bundle in classes");
      assertThat(reply.header("Content-Language")).as(where).isEqualTo("fr");
      assertThat(reply.header("Vary"))
          .as(where)
          .isEqualTo(page.startsWith("/filtered") ? "Accept-Language, Cookie" : "Accept-Language");
    }
  }
}
