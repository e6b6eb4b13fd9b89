package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files {@code extract} reads and writes, and what it keeps of them. */
class ExtractFilesTest extends CommandTest {
  private static final String DIRECTIVE = "<%@ taglib prefix=\"i18n\" uri=\"jspi18n.tags\" %>";
  private static final String USUAL = "WEB-INF/i18n/messages/en.json";

  @Test
  void printsTheDiffAndTheSettingsAndWritesNothing() {
    Path page = write("cart.jsp", "<p>Your cart is empty</p>\n");
    assertThat(run("extract"))
        .contains(
            "+  \"cart.yourCartIsEmpty\": \"Your cart is empty\"",
            "-<p>Your cart is empty</p>",
            "cart.jsp:1: its charset cannot hold other languages: ISO-8859-1",
            "<param-name>i18n.defaultLang</param-name><param-value>en</param-value>",
            "server.servlet.context-parameters.i18n.defaultLang=en",
            "Files to change: 2.");
    assertThat(page).hasContent("<p>Your cart is empty</p>");
    assertThat(webapp.resolve("WEB-INF")).doesNotExist();
  }

  @Test
  void keepsTheEncodingAndTheLineEnds() {
    Path page = write("p.jsp", "<!-- é -->\r\n<p>Un café\r\n  noir\r\n".getBytes(ISO_8859_1));
    run("extract", "--write", "--lang", "fr_ca");
    assertThat(page)
        .hasBinaryContent(
            (DIRECTIVE + "<!-- é -->\r\n<p><i18n:label term=\"p.unCafeNoir\"/>\r\n")
                .getBytes(ISO_8859_1));
    assertThat(webapp.resolve("WEB-INF/i18n/messages/fr-CA.json"))
        .content(UTF_8)
        .contains("Un café noir");
  }

  @Test
  void leavesWhatTheContainerWouldReadOtherwise() {
    write("p.jsp", "<p>Un café<p title='A &mdash; dash'>");
    assertThat(run("extract"))
        .contains("set its pageEncoding", "charset cannot hold this text", "Texts taken: 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      en.json => {} => {"p.hi":"Hi"}
      en.json => { "a": 1.10, /* kept */ } => {"a":1.10,"p.hi":"Hi",/*kept*/}
      en.json => {"p": {"hi": "Hi"}} => {"p":{"hi":"Hi"}}
      en.json => {"p": {"hi": {"one": "Other"}}} => {"p":{"hi":{"one":"Other"}},"p.hi2":"Hi"}
      en.json => {"en": {"a": "A"}} => {"en":{"a":"A","p.hi":"Hi"}}
      shop.json => {"langs": {"en": {"a": ["A"]}, "fr": {}}} => {"langs":{"en":{"a":["A"],"p.hi":"Hi"},"fr":{}}}
      shop.json => {"langs": {"fr": {"p.hi": "Non"}}} => {"langs":{"fr":{"p.hi":"Non"},"en":{"p.hi2":"Hi"}}}
      shop.json => {"terms": {"a": {"en": "A"}}} => {"terms":{"a":{"en":"A"},"p.hi":{"en":"Hi"}}}
      shop_en.properties => p.hi = Hello => p.hi=Hellop.hi2=Hi
      """)
  void addsToAFileAndChangesNothingInIt(String name, String before, String after)
      throws IOException {
    write("p.jsp", "<p>Hi");
    Path file = write("WEB-INF/i18n/" + name, before);
    run("extract", "--write", "--dictionary", file.toString());
    assertThat(Files.readString(file).replaceAll("\\s", "")).isEqualTo(after);
    assertThat(run("check")).contains("Errors: 0.");
  }

  @Test
  void writesABundleAsHtmlAndNamesItInTheSettings() {
    Path page = write("p.jsp", "<%@ page pageEncoding='UTF-8' %><p title='Tip'>Café &amp; {0}");
    assertThat(run("extract", "--write", "--dictionary", "WEB-INF/classes/acme/Site_en.properties"))
        .contains("<param-name>i18n.bundles</param-name><param-value>acme.Site<");
    assertThat(webapp.resolve("WEB-INF/classes/acme/Site_en.properties"))
        .hasContent("p.tip=Tip\np.cafe0=Caf\\u00E9 &amp; &#123;0}");
    assertThat(page).content().contains("term=\"p.tip\" escape=\"attr\"");
  }

  @Test
  void namesTheDictionaryWhereAScopeWouldHideIt() {
    Path page = write("p.jsp", DIRECTIVE + "<i18n:scope use='shop'><p>Hi</i18n:scope>");
    setting("i18n.locations", "/WEB-INF/texts");
    write("WEB-INF/texts/shop.json", "{}");
    assertThat(run("extract", "--write")).contains("<param-value>/WEB-INF/texts, /WEB-INF/i18n<");
    assertThat(page).content().contains("term=\"messages:p.hi\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      --pages => nothing/** => matches nothing/**
      --lang => English! => must be a tag such as en
      --dictionary => WEB-INF/i18n/en.yml => only to a .json or a .properties file
      --dictionary => WEB-INF/i18n/fr.json => is named for the language fr
      --dictionary => WEB-INF/broken.json => WEB-INF/broken.json:2:
      --dictionary => WEB-INF/prose.json => its texts are Markdown
      """)
  void refusesBadOptionsAndWritesNothing(String option, String value, String error) {
    Path page = write("p.jsp", "<p>Hi");
    write("WEB-INF/broken.json", "{\n\"a\" }");
    write("WEB-INF/prose.json", "{\"markup\": \"markdown\", \"langs\": {}}");
    assertThat(run("extract", "--write", option, value)).contains(error);
    assertThat(exitCode).isEqualTo(2);
    assertThat(page).hasContent("<p>Hi");
  }

  @Test
  void takesOnlyThePagesThatAreNamed() {
    for (String name : "a.jsp b.jsp admin/c.jsp d.jspf shop/e.jsp".split(" ", -1)) {
      write(name, "<p>Hi");
    }
    run("extract", "--write", "--pages", "a.jsp,admin/,**.{jspf,tag}");
    assertThat(webapp.resolve(USUAL))
        .content()
        .contains("\"a.hi", "admin.c.hi", "d.hi")
        .doesNotContain("b.hi", "e.hi");
  }

  @Test
  void leavesPagesThatProgramsRead() {
    write("feed.jsp", "<%@ page contentType='text/xml' %><title>Some news</title>");
    write("data.jsp", "<% response.setContentType(\"application/json\"); %><p>Some words");
    write("answer.jsp", "Saved");
    write("script.jsp", "var row = '<td>Some words</td>';");
    write(
        "page.jsp",
        "<p><jsp:include page='part.jsp'/><script><jsp:include page='code.jsp'/></script>");
    write("part.jsp", "Shown");
    write("code.jsp", "a = '<p>hidden words'");
    assertThat(run("extract", "--write"))
        .contains(
            "answer.jsp:1: this file does not look like HTML",
            "code.jsp:1: this file is included where");
    assertThat(webapp.resolve(USUAL)).hasContent("{\n  \"part.shown\": \"Shown\"\n}");
  }

  @Test
  void writesNoElWhereWebXmlTurnsItOff() {
    write("WEB-INF/web.xml", "<web-app version='2.3'/>");
    Path page =
        write(
            "p.jsp",
            "<%@ taglib prefix='c' uri='http://java.sun.com/jstl/core' %><p>Hi ${a} <c:out value='${b}'/>");
    run("extract", "--write");
    assertThat(page).content().contains("<c:out value='${b}'/></i18n:param>");
    assertThat(webapp.resolve(USUAL)).content().contains("Hi \\\\${a} ${");
  }

  @Test
  void leavesAPageThatWouldOutgrowItsMethodAndStillTakesItsFragment() {
    write("top.jspf", "<h1>Title</h1>");
    String large = "<%@ include file='top.jspf' %>" + "<p>Row <%= n %> here\n".repeat(300);
    Path page = write("p.jsp", large);
    assertThat(run("extract", "--write"))
        .contains("p.jsp:1: labels could take this page past", "(and 299 more)", "Texts taken: 1.");
    assertThat(page).hasContent(large);
    assertThat(run("extract")).contains("Files to change: 0");
  }
}
