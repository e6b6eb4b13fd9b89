package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Russian on pages whose charset cannot hold it. */
class CharsetIT extends OnEveryContainer {
  private static final String RUSSIAN = "Accept-Language: ru";
  private static final String YES = "<i18n:label term='yes'/>";
  private static final String AS_REFERENCES = "&#1044;&#1072;";
  private static final String AS_ESCAPES = "\\u0414\\u0430";

  private WebApp app;

  @BeforeEach
  void deploy() {
    app =
        shared(
            it ->
                it.filter()
                    .setting("i18n.debug", "true")
                    .dictionary(
                        "site.yml",
                        """
                        markup: html
                        langs:
                          en: {'yes': 'Yes'}
                          ru:
                            'yes': Да
                            box: {'yes': Да}
                            pair: Да | b
                            hi: Hi ${who}
                            sum: ${n, number}
                            script: <script>go("Да", "${who}")</script>
                        """)
                    .page("WEB-INF/utf8.jsp", YES)
                    .file("WEB-INF/latin.jsp", page("text/html", YES))
                    .file("WEB-INF/plain.jsp", page("text/plain", YES)));
  }

  private static String page(String type, String source) {
    return "<%@ page session='false' pageEncoding='UTF-8' contentType='"
        + type
        + ";charset=ISO-8859-1' %><%@ taglib prefix='i18n' uri='jspi18n.tags' %>"
        + source.replace("\n", "");
  }

  private String render(String type, String source) {
    return app.get(app.pathOfFile(page(type, source)), RUSSIAN).text();
  }

  @Test
  void everyWayToPrintHtmlWritesReferences() {
    String source =
        """
        <i18n:label term='yes'/>|<i18n:label term='yes' escape='attr'/>|
        <i18n:label term='yes' var='v'/>${v}|<i18n:label term='gone'>Да</i18n:label>|${i18n.t('yes')}|
        ${requestScope.i18n.t('yes')}|${i18n.group('box').yes}|${i18n.parts('pair')[0]}|
        <i18n:translate>@yes@</i18n:translate>
        """;
    assertThat(render("text/html", source).split("\\|")).hasSize(9).containsOnly(AS_REFERENCES);
    assertThat(render("image/svg+xml", YES)).isEqualTo(AS_REFERENCES);
  }

  @Test
  void soDoValuesFormatsAndTheNamesOfLanguages() {
    String source =
        """
        <i18n:label term='hi' who='Ł😀'/>|<i18n:label term='sum' n='${1234}' escape='attr'/>|
        <i18n:scope lang='fr' fallbackLang='ru'><i18n:label term='sum' n='${1234}'/></i18n:scope>|
        <i18n:scope lang='en-XA'><i18n:label term='yes'/></i18n:scope>|${i18n.languages[1].name}|<i18n:switcher/>
        """;
    assertThat(render("text/html", source).replaceAll("href=\"[^\"]*", ""))
        .startsWith("Hi &#321;&#128512;|")
        .contains("|1&#8239;234|", "|&#1088;&#1091;", "\">&#1088;&#1091;")
        .doesNotContain("?");
  }

  @Test
  void aScriptGetsItsOwnEscapes() {
    String source =
        """
        <i18n:label term='yes' escape='js'/>|${i18n.js('yes')}|${i18n.json('box')}|
        <i18n:label term='script' who='Да'/>|<i18n:label term='yes' escape='url'/>
        """;
    assertThat(render("text/html", source))
        .isEqualTo(
            "@|@|{\"yes\":\"@\"}|<script>go(\"@\", \"@\")</script>|%D0%94%D0%B0"
                .replace("@", AS_ESCAPES));
    String nested =
        "<i18n:label term='hi' escape='js'><i18n:param name='who'>@</i18n:param></i18n:label>";
    assertThat(render("application/json", YES + "|" + nested.replace("@", YES)))
        .isEqualTo(AS_ESCAPES + "|Hi\\u0020" + AS_ESCAPES);
    assertThat(render("text/javascript", "${i18n.t('yes')}")).isEqualTo(AS_ESCAPES);
  }

  @Test
  void theCharsetIsThatOfTheResponseAndNotOfThePage() {
    assertThat(render("text/html", "<jsp:include page='/WEB-INF/utf8.jsp'/>"))
        .isEqualTo(AS_REFERENCES);
    assertThat(app.render("<jsp:include page='/WEB-INF/latin.jsp'/>", RUSSIAN)).isEqualTo("Да");
    assertThat(app.render(YES + "<jsp:forward page='/WEB-INF/latin.jsp'/>", RUSSIAN))
        .isEqualTo(AS_REFERENCES);
  }

  @Test
  void whereNoEscapeExistsTheLogNamesTheCauseOnce() {
    String own = app.pathOfFile(page("text/csv", YES + YES));
    assertThat(app.get(own, RUSSIAN).text()).isEqualTo("????");
    assertThat(app.log())
        .containsOnlyOnce("\"" + own + "\" is sent in ")
        .contains("no escape for a text in \"text/csv\"", "It must declare charset=UTF-8");

    String outer = app.pathOfFile(page("text/plain", "<jsp:include page='/WEB-INF/utf8.jsp'/>"));
    assertThat(app.get(outer, RUSSIAN).text()).isEqualTo("??");
    assertThat(app.log())
        .containsPattern("\"/WEB-INF/utf8.jsp\" is sent in .* is included in \"" + outer);

    String first = app.pathOf("<jsp:forward page='/WEB-INF/plain.jsp'/>");
    assertThat(app.get(first, RUSSIAN).text()).isEqualTo("??");
    assertThat(app.log())
        .containsPattern("\"/WEB-INF/plain.jsp\" is sent in .* is reached from \"" + first);

    assertThat(render("text/html", "${i18n.text('yes')}<i18n:label term='yes' escape='none'/>"))
        .isEqualTo("????");
    assertThat(app.log()).containsOnlyOnce("escape=\"none\" or i18n.text");
  }
}
