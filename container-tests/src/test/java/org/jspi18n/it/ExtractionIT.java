package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspi18n.it.harness.Command;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Serves hard-coded pages, runs the packaged {@code extract} on them, and serves them again. */
class ExtractionIT {
  private static final Path SOURCE = Path.of("src/test/resources/extraction");
  private static final List<String> PAGES =
      List.of(
          "cart.jsp", "sentences.jsp", "old.jsp", "trimmed.jsp", "document.jspx", "printed.jsp");
  private static final Set<String> READ_ALOUD = Set.of("title", "alt", "placeholder");
  private static final Pattern DIALOG =
      Pattern.compile("(alert|confirm|prompt)\\(([\"'])((?:\\\\.|(?!\\2).)*)\\2");
  private static final Pattern SCRIPT_ESCAPE = Pattern.compile("\\\\(?:u(....)|([^n]))");

  /** A page as people read it, and as programs do. */
  private record Reading(List<String> words, List<String> data) {
    static Reading of(String html) {
      Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
      Document document = Jsoup.parse(html);
      reading.words.add(document.text());
      document.select("option:not([value])").forEach(option -> option.attr("value", option.text()));
      document.getAllElements().forEach(reading::add);
      return reading;
    }

    private void add(Element element) {
      data.add(element.tagName());
      if (element.tagName().equals("script")) {
        addScript(element.data());
      }
      element
          .attributes()
          .forEach(
              attribute -> {
                boolean caption = attribute.getKey().equals("value") && element.is("[type=submit]");
                if (caption || READ_ALOUD.contains(attribute.getKey())) {
                  words.add(attribute.getValue());
                } else {
                  addScript(
                      attribute.toString().contains("(")
                          ? attribute.getValue()
                          : attribute.toString());
                }
              });
    }

    private void addScript(String code) {
      DIALOG.matcher(code).results().forEach(dialog -> words.add(unescape(dialog.group(3))));
      data.add(DIALOG.matcher(code).replaceAll("$1("));
    }

    private static String unescape(String string) {
      return SCRIPT_ESCAPE
          .matcher(string)
          .replaceAll(
              found ->
                  Matcher.quoteReplacement(
                      found.group(1) == null
                          ? found.group(2)
                          : Character.toString(Integer.parseInt(found.group(1), 16))));
    }
  }

  private static WebApp application(Container container) throws IOException {
    WebApp app =
        container.newApp().filter().setting("i18n.debug", "true").setting("i18n.defaultLang", "en");
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        app.file(SOURCE.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return app;
  }

  @ParameterizedTest
  @CsvSource({
    "TOMCAT_9, WEB-INF/i18n/messages/en.json",
    "JETTY_12, WEB-INF/i18n/site_en.properties"
  })
  void englishStaysAndOnlyWordsAreTranslated(Container container, String dictionary)
      throws IOException {
    WebApp before = application(container).deploy();
    WebApp after = application(container).write();
    String[] options = {"--write", "--dictionary", dictionary};
    Command.tools("extract", after.folder(), options).succeeded();
    assertThat(Command.tools("extract", after.folder(), options).succeeded())
        .contains("Files written: 0");
    after.deploy(after.folder());

    for (String page : PAGES) {
      Reading original = Reading.of(before.get("/" + page).text());
      assertThat(Reading.of(after.get("/" + page).text())).as(page).isEqualTo(original);
      Reading pseudo = Reading.of(after.get("/" + page + "?lang=en-XA").text());
      assertThat(pseudo.data()).as(page).isEqualTo(original.data());
      assertThat(String.join(" ", pseudo.words()).replace("GardenPro", ""))
          .as(page)
          .doesNotContainPattern("[A-Za-z][a-z]{2}");
    }
    assertThat(after.log()).doesNotContain("WARNING");
  }

  @Test
  void writesWhatTheManualShows() throws IOException {
    Path folder = application(Container.TOMCAT_10).write().folder();
    Command.tools("extract", folder, "--write", "--pages", "cart.jsp").succeeded();
    assertThat(folder.resolve("cart.jsp"))
        .content()
        .endsWith(
            """
            <h1><i18n:label term="cart.yourCartIsEmpty"/></h1>
            <p><i18n:label term="cart.pleaseReadTheShopRules" who="${who}"><i18n:param name="link"><a href="rules.jsp"><i18n:content/></a></i18n:param></i18n:label></p>
            """);
    assertThat(folder.resolve("WEB-INF/i18n/messages/en.json"))
        .content()
        .isEqualToIgnoringWhitespace(
            """
            { "cart.yourCartIsEmpty": "Your cart is empty",
              "cart.pleaseReadTheShopRules": "Please read the <link>shop rules</link> first, ${who}" }
            """);
  }

  /** Labels with Java in them are the costliest, and a tag around them adds to each call. */
  @Test
  void theLargestPageThatIsTakenStillCompiles() {
    WebApp app = Container.TOMCAT_10.newApp().setting("i18n.defaultLang", "en");
    for (int rows = 40; rows <= 160; rows += 4) {
      String row = "<p>Row <%= 1 %> of <b>many</b><p>Plain words\n";
      app.jstlPage(rows + ".jsp", "<c:if test='${true}'>" + row.repeat(rows) + "</c:if>");
    }
    String report = Command.tools("extract", app.write().folder(), "--write").succeeded();
    int largest = 40;
    while (!report.contains("\n" + (largest + 4) + ".jsp:1: labels could take")) {
      assertThat(largest += 4).isLessThan(160);
    }
    assertThat(report).contains("+++ b/" + largest + ".jsp");
    assertThat(app.deploy(app.folder()).get("/" + largest + ".jsp").text())
        .contains("Row 1 of <b>many</b>");
  }
}
