package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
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
            "The pages are taken to be in en",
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
        .contains("set its pageEncoding: Un café", "\"A — dash\"", "Texts taken: 1");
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
      en.json => {"p": {"hi": {"one": "Other"}}} => {"p":{"hi":{"one":"Other"},"hi2":"Hi"}}
      en.json => {"en": {"a": "A"}} => {"en":{"a":"A","p.hi":"Hi"}}
      shop.json => {"langs": {"en": {"a": ["A"]}, "fr": {}}} => {"langs":{"en":{"a":["A"],"p.hi":"Hi"},"fr":{}}}
      shop.json => {"langs": {"fr": {"p.hi": "Non"}}} => {"langs":{"fr":{"p.hi":"Non"},"en":{"p.hi2":"Hi"}}}
      shop.json => {"terms": {"a": {"en": "A"}}} => {"terms":{"a":{"en":"A"},"p.hi":{"en":"Hi"}}}
      shop.json => {"hello": {"en": "A", "fr": "B"}} => {"hello":{"en":"A","fr":"B"},"p.hi":{"en":"Hi"}}
      shop.json => {"$schema": "x", "langs": {"en": {}}} => {"$schema":"x","langs":{"en":{"p.hi":"Hi"}}}
      en.yml => a: A # kept => a:A#keptp.hi:Hi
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
      --dictionary => WEB-INF/i18n/en.txt => name a .json, .yml or .properties file
      --dictionary => WEB-INF/i18n/fr.json => holds texts in fr, but the pages are in en
      --dictionary => WEB-INF/i18n/de/shop.json => holds texts in de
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
  void goesByTheLanguageThatTheApplicationNames() {
    write("p.jsp", "<html lang='de'><p>Ihr Korb");
    assertThat(run("extract"))
        .contains("messages/de.json", "taken to be in de, as their <html lang> says");
    write("q.jsp", "<html lang='en'><p>Votre panier");
    setting("i18n.defaultLang", "fr");
    assertThat(run("extract"))
        .contains(
            "messages/fr.json",
            "\"q.votrePanier\"",
            "p.jsp:1: this page says that it is in another language")
        .doesNotContain("p.ihrKorb");
  }

  @Test
  void leavesAnIncludedFileThatVisitorsCanOpen() {
    write("p.jsp", "<p><%@ include file='open.html' %><%@ include file='WEB-INF/hidden.html' %>");
    Path open = write("open.html", "<h1>Choose one</h1>");
    Path hidden = write("WEB-INF/hidden.html", "<h1>Choose two</h1>");
    assertThat(run("extract", "--write")).contains("open.html:1: visitors can also open this file");
    assertThat(open).hasContent("<h1>Choose one</h1>");
    assertThat(hidden).content().contains("<i18n:label");
  }

  @ParameterizedTest
  @CsvSource({"'', windows-1251", "<%@ page pageEncoding='ISO-8859-1' %>, UTF-8", "'', GBK"})
  void leavesWhatOnlyTheBrowserDecodes(String directive, String charset) {
    write(
        "p.jsp",
        (directive + "<meta charset=" + charset + "><p>Ваша корзина<p><%@ include file='f.jspf' %>")
            .getBytes(Charset.forName(charset)));
    write("f.jspf", "<p>Наша корзина".getBytes(Charset.forName(charset)));
    assertThat(run("extract"))
        .contains(
            "p.jsp:1: the file is not in the encoding",
            "f.jspf:1: the file is not in the encoding",
            "Texts taken: 0");
  }

  @Test
  void readsAPageInTheEncodingThatWebXmlGivesIt() {
    write(
        "WEB-INF/web.xml",
        "<web-app><jsp-property-group><url-pattern>*.jsp</url-pattern><page-encoding>GBK</page-encoding></jsp-property-group></web-app>");
    write("p.jsp", "<p>订单列表".getBytes(Charset.forName("GBK")));
    assertThat(run("extract", "--lang", "zh")).contains(": \"订单列表\"");
  }

  @ParameterizedTest
  @CsvSource({"3.0, passing these values needs EL 3", "3.1, {'name': name}"})
  void writesAMapOnlyWhereElHasThem(String version, String expected) {
    write("WEB-INF/web.xml", "<web-app version='" + version + "'/>");
    write("WEB-INF/tags/page.tag", "<%@ attribute name='title' %><h1>${title}</h1>");
    write(
        "p.jsp",
        "<%@ taglib prefix='t' tagdir='/WEB-INF/tags' %><t:page title=\"Orders of ${name} today\"/>");
    assertThat(run("extract")).contains(expected);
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
        .contains(
            "p.jsp:1: labels could take this page past", "p.jsp:300: labels", "Texts taken: 1.");
    assertThat(page).hasContent(large);
    assertThat(run("extract")).contains("Files to change: 0");
  }

  @ParameterizedTest
  @CsvSource({
    "订单列表, zh",
    "訂單列表與設定, zh-Hant",
    "注文の一覧, ja",
    "주문 목록, ko",
    "Ваша корзина, ru",
    "Orders 中, en"
  })
  void tellsTheLanguageByItsLettersAndKeepsToItInTheNextRun(String text, String language) {
    write(
        "p.jsp",
        "<%@ page pageEncoding='UTF-8' %><html lang='en'><script>var many = latinLetters</script><p>"
            + text);
    assertThat(run("extract", "--write")).contains("taken to be in " + language);
    assertThat(webapp.resolve("WEB-INF/i18n/messages/" + language + ".json"))
        .content(UTF_8)
        .contains(text);
    assertThat(run("extract")).contains("taken to be in " + language, "Files to change: 0");
  }

  @Test
  void saysThatAParameterNeedsUtf8UnlessRequestsHaveIt() {
    write("head.jsp", "<h1>${param.title}</h1>");
    write(
        "p.jsp",
        "<%@ page pageEncoding='UTF-8' %><p><jsp:include page='head.jsp'><jsp:param name='title' value='Orders'/></jsp:include>");
    assertThat(run("extract")).contains("p.jsp:1: a parameter travels in the request's charset");
    write(
        "WEB-INF/web.xml",
        "<web-app><request-character-encoding>utf-8</request-character-encoding></web-app>");
    assertThat(run("extract")).contains("Texts taken: 1").doesNotContain("travels");
  }

  @Test
  void saysWhereALatin1PageCannotCarryATranslation() {
    write("head.jsp", "<h1>${param.title}</h1>");
    write(
        "p.jsp",
        "<%@ taglib prefix='c' uri='jakarta.tags.core' %><p><jsp:include page='head.jsp'><jsp:param name='title' value='Orders'/></jsp:include>\n<p><c:out value='Tea'/>");
    assertThat(run("extract"))
        .contains(
            "p.jsp:1: a translation would not survive",
            "p.jsp:2: letters that the page's charset lacks",
            "Texts taken: 1.");
  }
}
