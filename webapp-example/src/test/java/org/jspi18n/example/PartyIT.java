package org.jspi18n.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import org.eclipse.jetty.ee10.webapp.MetaInfConfiguration;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartyIT {
  private static Server jetty;

  private final WebClient browser = new WebClient();

  @BeforeAll
  static void start() throws Exception {
    // Read by the library: a term that a page lacks then fails the test.
    System.setProperty("i18n.missing", "throw");
    WebAppContext party = new WebAppContext("target/party.war", "/party");
    party.setAttribute(MetaInfConfiguration.CONTAINER_JAR_PATTERN, ".*jstl.*\\.jar$");
    party.setThrowUnavailableOnStartupException(true);
    jetty = new Server(new InetSocketAddress("127.0.0.1", 0));
    jetty.setHandler(party);
    jetty.start();
  }

  @AfterAll
  static void stop() throws Exception {
    jetty.stop();
  }

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  private HtmlPage open(String path) throws IOException {
    return browser.getPage("http://127.0.0.1:" + jetty.getURI().getPort() + "/party/" + path);
  }

  private static String text(HtmlPage page, String selector) {
    return page.querySelector(selector).getTextContent().strip();
  }

  @Test
  void switchesLanguageAndStaysSwitched() throws IOException {
    HtmlPage page = open("");
    assertThat(text(page, "h1")).isEqualTo("Who's coming");
    page = page.getAnchorByText("العربية").click();
    assertThat(page.getDocumentElement().getAttribute("dir")).isEqualTo("rtl");
    page = page.getAnchorByHref("/party/evening").click();
    assertThat(page.getUrl().getQuery()).isNull();
    assertThat(text(page, "h1")).isEqualTo("عن الأمسية");
    assertThat(text(page, "[aria-current=true]")).isEqualTo("العربية");
  }

  @Test
  void brazilOverridesPortugal() throws IOException {
    browser.addRequestHeader("Accept-Language", "pt-BR");
    assertThat(text(open("evening"), ".prose")).contains("O ônibus para no portão", "12,50");
    assertThat(text(open("evening?lang=pt"), ".prose")).contains("O autocarro para no portão");
  }

  @Test
  void theSourceShowsAWholeSectionAndNoOther() throws IOException {
    assertThat(text(open("evening"), "details"))
        .contains("visitors: Coming from far away")
        .doesNotContain("nameHint");
  }

  @Test
  void hostileTextStaysText() throws IOException {
    String hostile = "\"><img src=x onerror=alert(1)> ${val} {0} *ё*";
    HtmlPage form = open("reply?lang=ru");
    form.getForms().get(0).getInputByName("name").setValue(hostile);
    form.getForms().get(0).getSelectByName("seats").setSelectedAttribute("3", true);
    HtmlPage list = form.getHtmlElementById("send").click();
    assertThat(text(list, "#latest")).isEqualTo("Только что записались: " + hostile);
    assertThat(text(list, ".guests .seats")).isEqualTo("3 места");
    assertThat(text(list, ".notice")).contains("1-й");
    assertThat(list.querySelectorAll("main img")).isEmpty();
  }

  @Test
  void aRefusedReplyKeepsWhatWasTyped() throws IOException {
    browser.getOptions().setThrowExceptionOnFailingStatusCode(false);
    browser.getOptions().setPrintContentOnFailingStatusCode(false);
    HtmlPage form = open("reply?lang=es");
    form.getForms().get(0).getInputByName("name").setValue("  ");
    form.getForms().get(0).getSelectByName("dish").setSelectedAttribute("drinks", true);
    HtmlPage again = form.getHtmlElementById("send").click();
    assertThat(text(again, ".error")).startsWith("Escribe un nombre");
    assertThat(text(again, "#dish [selected]")).isEqualTo("Bebida");
    HtmlPage switched = again.getAnchorByText("English").click();
    assertThat(switched.getUrl().getFile()).isEqualTo("/party/reply?lang=en");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "es", "pt", "pt-BR", "ru", "ja", "ar"})
  void everyPageShowsInEveryLanguageWithItsSource(String lang) throws IOException {
    for (String path : List.of("", "reply", "evening")) {
      HtmlPage page = open(path + "?place=2&lang=" + lang);
      assertThat(page.getDocumentElement().getAttribute("lang")).isEqualTo(lang);
      assertThat(text(page, "main")).doesNotContain("${", "{", "**", "<link>");
      assertThat(text(page, "details"))
          .contains(
              "<i18n:scope use=\"party\"", "party/" + lang + ".yml", "title: " + text(page, "h1"));
    }
  }
}
