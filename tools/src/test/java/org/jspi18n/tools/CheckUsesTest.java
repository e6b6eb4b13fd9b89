package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which terms count as used, and what follows from not seeing a use. */
class CheckUsesTest extends CheckCommandTest {
  private static final String UNUSED = "unused-term";
  private static final List<String> TERMS =
      List.of(
          "err404",
          "error.page",
          "OPEN.label",
          "order.new.title",
          "order.new.help",
          "mail.body",
          "title");

  /** Its class file goes into jars. */
  static final class Compiled {
    static final long TWO_PLACES = 1L << 40;

    List<String> terms(String state) {
      return List.of("mail.body", "title", state + ".label");
    }
  }

  @BeforeEach
  void makeAModule() throws IOException {
    webapp = Files.createDirectories(webapp.resolve("shop/web/src/main/webapp"));
    dictionary(
        "en.properties", TERMS.stream().map(term -> term + "=a\n").collect(Collectors.joining()));
    write("index.jsp", HEAD);
  }

  private List<String> used(String... options) {
    List<String> unused = termsWith(UNUSED, options);
    return TERMS.stream().filter(term -> !unused.contains(term)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      index.jsp ¦ <x:label term="err${status}"/> ¦ err404 error.page
      index.jsp ¦ <x:label term="${state}.label"/> ¦ OPEN.label
      index.jsp ¦ <x:label term="order.${a}.title"/> ¦ order.new.title
      index.jsp ¦ <x:label term="${a}.new.${b}"/> ¦ order.new.title order.new.help
      index.jsp ¦ ${i18n.t(a += '.new.' += 'help')} ¦ order.new.help
      index.jsp ¦ <x:scope section="order"><x:label term="${a}.help"/></x:scope> ¦ order.new.help
      index.jsp ¦ <x:label term='<%= state + ".label" %>'/> ¦ OPEN.label
      index.jsp ¦ <x:label term="${any}"/><x:label term="${a}.${b}"/> ¦
      index.jsp ¦ <script type="text/template">{{#t}}mail.body{{/t}}</script><script>t(`${s}.label`)</script> ¦ OPEN.label mail.body
      ../java/A.java ¦ get("err" + status); ¦ err404
      ../java/A.java ¦ get("order." + order.state() + ".title"); ¦ order.new.title
      ../java/A.java ¦ get("order." + state) + ".title" ¦ order.new.title order.new.help
      ../java/A.java ¦ String PREFIX = "mail."; get(format("%s.label", s)); ¦ OPEN.label mail.body
      ../java/A.java ¦ get(prefix + "help"); b.append(s).append(".label") ¦ OPEN.label order.new.help
      ../java/A.java ¦ @Size(message = "{mail.body}") ¦ mail.body
      ../java/A.java ¦ log("mail body " + a + "e"); error.page(); order.title = 1; ¦
      ../kotlin/A.kt ¦ get("$state.label"); get("err$status"); get("mail.body") ¦ err404 OPEN.label mail.body
      ../resources/a.html ¦ <p th:text="#{mail.body(${a})}" th:title="#{order.__${b}__.help}"> ¦ order.new.help mail.body
      ../resources/mail.txt ¦ [(#{mail.body})] ¦ mail.body
      a.xhtml ¦ <h:outputText value="#{msg.mail.body}"/> ¦ mail.body
      a.vm ¦ <b>$entry.label</b> $text.get("order.$state") ¦ order.new.title order.new.help
      ../frontend/a.tsx ¦ t(`order.${state}.title`); html("<a data-t=\\"mail.body\\">") ¦ order.new.title mail.body
      a.hbs ¦ <a data-i18n="[title]mail.body;error.page"> ¦ error.page mail.body
      ../resources/menu.json ¦ {"title": "mail.body"} ¦ mail.body
      ../resources/menu.yml ¦ title: mail.body ¦ mail.body
      ../resources/other.xml ¦ <!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd"><entry key="title"/> ¦
      fr.xlf ¦ <trans-unit id="title"/> ¦
      """)
  void findsJustTheTermsThatSomeCodeCanSpell(String file, String code, String terms) {
    write(file, (file.endsWith("jsp") ? HEAD : "") + code);

    assertThat(String.join(" ", used())).isEqualTo(terms == null ? "" : terms);
  }

  @Test
  void aConstraintUsesItsMessages() {
    dictionary(
        "en.properties",
        Stream.of(
                "jakarta.validation.constraints.Size.message",
                "org.hibernate.validator.constraints.URL.message",
                "Iban.order.account",
                "javax.validation.constraints.Email.message")
            .collect(Collectors.joining("=a\n", "", "=a")));
    write("../kotlin/Order.kt", "class Order(@field:Size(max = 4) val a, @URL val b, @Iban val c)");

    assertThat(termsWith(UNUSED)).containsExactly("javax.validation.constraints.Email.message");
  }

  @Test
  void readsTheOtherProjectsOfAGradleBuildButNotAnotherWebapp() {
    write("../../../../settings.gradle.kts", "include(\"web\", \"libs:core\", \"admin\")");
    write("../../../../libs/core/src/main/kotlin/A.kt", "get(\"mail.body\")");
    write("../../../../libs/core/src/test/kotlin/ATest.kt", "get(\"err404\")");
    write("../../../../admin/src/main/webapp/a.jsp", "<x:label term='title'/>");

    assertThat(used()).containsExactly("mail.body");
  }

  @Test
  void anotherWebappUsesTheTextsOfAModuleThatBothShare() {
    write(
        "../../../../pom.xml",
        "<project><modules><module>web</module><module>core</module><module>admin</module></modules></project>");
    write("../../../pom.xml", "<project/>");
    write("../../../../core/src/main/resources/m.properties", "ours=a\ntheirs=a");
    write("../../../../admin/src/main/webapp/a.jsp", "<x:label term='theirs'/>");

    assertThat(termsWith(UNUSED, "--bundles", "m")).contains("ours").doesNotContain("theirs");
  }

  private void jar(String name, Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    write("WEB-INF/lib/" + name, bytes.toByteArray());
  }

  private static byte[] compiled() throws IOException {
    try (InputStream in = Compiled.class.getResourceAsStream("CheckUsesTest$Compiled.class")) {
      return in.readAllBytes();
    }
  }

  @Test
  void readsTheApplicationsJarsAndOfALibraryOnlyWholeDottedTerms() throws IOException {
    byte[] template = "#{error.page}".getBytes(UTF_8);
    jar("a.jar", Map.of("com/acme/A.class", compiled(), "mail.html", template));
    assertThat(used()).containsExactly("error.page", "OPEN.label", "mail.body", "title");

    jar("a.jar", Map.of("com/acme/A.class", compiled(), "META-INF/LICENSE", new byte[0]));
    assertThat(used()).containsExactly("mail.body");

    write("../java/com/acme/B.java", "");
    assertThat(used()).containsExactly("OPEN.label", "mail.body", "title");
  }

  @Test
  void readsCompiledClassesAndWideFiles() throws IOException {
    write("WEB-INF/classes/A.class", compiled());
    write("a.js", "t('err404')".getBytes(UTF_16));

    assertThat(used()).containsExactly("err404", "OPEN.label", "mail.body", "title");
  }

  @Test
  void saysWhatItCouldNotRead() {
    write("../../../pom.xml", "<project/>");
    write("index.jsp", HEAD + "<x:label term='${any}'/>");
    write("report.jasper", new byte[] {1, 0, 2});
    write("logo.png", new byte[] {1, 0, 2});
    assertThat(run("check"))
        .contains(
            "whole term is computed may print some of these: 1.",
            "the jars that the build fetches",
            "report.jasper (not text)")
        .doesNotContain("logo.png");

    write("WEB-INF/lib/cut.jar", "PK");
    assertThat(json().get("notRead").toString())
        .contains("WEB-INF/lib/cut.jar (")
        .doesNotContain("fetches");
    assertThat(exitCode).isZero();
  }

  @Test
  void aVariableIsAnErrorOnlyWhereAPageIsSeenToLackIt() {
    dictionary("en.properties", "mail.body=Dear customer");
    dictionary("fr.properties", "mail.body=Cher ${name}");
    assertThat(findings())
        .anyMatch(line -> line.matches(".*warning: .* uses the variable name.*no page is seen.*"));
    assertThat(exitCode).isZero();

    write("index.jsp", HEAD + "<x:label term='mail.${part}'/>");
    assertThat(findings()).singleElement().asString().contains("error: ", "uses the variable name");
  }

  @Test
  void aFrameworksTagWithAnArgumentPrintsOneApostropheForTwo() {
    dictionary("en.properties", "help.a=It''s\nplain=It''s");
    write(
        "index.jsp",
        "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %><f:message key='help.${t}'><f:param value='a'/></f:message><f:message key='plain'/>");

    assertThat(termsWith("doubled-apostrophe")).containsExactly("plain");
  }
}
