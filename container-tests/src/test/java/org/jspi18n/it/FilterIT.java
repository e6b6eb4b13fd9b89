package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FilterIT extends OnEveryContainer {
  private static final String WORD = "<i18n:label term='w'/>";
  private static final String AGREEMENT =
      WORD + " ${i18n.lang} <fmt:formatNumber value='1234.5'/> <%= request.getLocale() %>";

  private WebApp app;

  @BeforeEach
  void deploy() {
    app =
        shared(
            it ->
                it.filter()
                    .setting("i18n.debug", "true")
                    .dictionary("site.yml", "w: {en: colour, de: Farbe, fr: couleur, he: צבע}")
                    .file("static.html", "<p>")
                    .page("WEB-INF/agreement.jsp", AGREEMENT)
                    .page("WEB-INF/error.jsp", WORD + " <fmt:formatNumber value='1234.5'/>")
                    .page(
                        "WEB-INF/async.jsp",
                        "<% request.startAsync().dispatch(\"/WEB-INF/agreement.jsp\"); %>")
                    .page(
                        "WEB-INF/a.jsp",
                        "<% if (request.getDispatcherType() == DispatcherType.REQUEST) { %><jsp:forward page='/b'/><% } %>A "
                            + AGREEMENT)
                    .page(
                        "WEB-INF/b.jsp",
                        "<% if (request.getDispatcherType() == DispatcherType.FORWARD) { request.startAsync().dispatch(); } else { %>B<% } %>")
                    .page("WEB-INF/link.jsp", "${i18n.languages[0].url}")
                    .webXml(asyncServlet("a") + asyncServlet("b") + asyncServlet("async"))
                    .webXml(
                        "<error-page><error-code>500</error-code><location>/WEB-INF/error.jsp</location></error-page>"));
  }

  private static String asyncServlet(String name) {
    return ("<servlet><servlet-name>@</servlet-name><jsp-file>/WEB-INF/@.jsp</jsp-file><async-supported>true</async-supported></servlet>"
            + "<servlet-mapping><servlet-name>@</servlet-name><url-pattern>/@</url-pattern></servlet-mapping>")
        .replace("@", name);
  }

  @Test
  void anAsyncDispatchAfterAForwardGoesWhereTheVisitorAsked() {
    assertThat(app.get("/a?lang=de").text()).isEqualTo("A Farbe de 1.234,5 de");
  }

  @Test
  void switchLinksLeaveOutTheQueryOfAForward() {
    String path = app.pathOf("<jsp:forward page='/WEB-INF/link.jsp?secret=1&lang=fr'/>");
    assertThat(app.get(path).text()).isEqualTo("?lang=en");
    assertThat(app.get(path + "?q=1").text()).isEqualTo("?q=1&amp;lang=en");
  }

  @Test
  void theApplicationsOwnI18nIsNotHidden() {
    assertThat(
            app.render(
                """
    ${requestScope.i18n.lang}|<c:set var="i18n" scope="application" value="mine"/>
    ${i18n}|<%= pageContext.findAttribute("i18n") %>|${i18n.t('w')}<c:remove var="i18n"/>
    """))
        .isEqualTo("en|mine|mine|colour");
  }

  @Test
  void contentLanguageOutlastsALaterLocaleOfTheResponse() {
    Reply reply =
        app.get(
            app.pathOf(WORD + "<% response.setLocale(java.util.Locale.JAPAN); %>") + "?lang=de");
    assertThat(reply.header("Content-Language")).isEqualTo("de");
    Reply declared =
        app.get(app.pathOf("<% response.setHeader(\"Content-Language\", \"en, de\"); %>" + WORD));
    assertThat(declared.header("Content-Language")).isEqualTo("en, de");
  }

  @Test
  void theParameterWinsAndIsRemembered() {
    Reply reply =
        app.get(
            app.pathOf(WORD) + "?x=%25&lang=FR_ca", "Cookie: i18n-lang=de", "Accept-Language: he");
    assertThat(reply.text()).isEqualTo("couleur");
    assertThat(reply.header("Set-Cookie"))
        .isEqualTo(
            "i18n-lang=fr; Max-Age=31536000; Path="
                + app.contextPath()
                + "; HttpOnly; SameSite=Lax");
    assertThat(reply.header("Content-Language")).isEqualTo("fr");
    assertThat(reply.header("Vary")).isEqualTo("Accept-Language, Cookie");
  }

  @Test
  void thenTheCookieThenJstlThenTheHeaderThenTheDefault() {
    String withJstl = "<fmt:setLocale value='he' scope='request'/>" + WORD;
    assertThat(app.render(withJstl, "Cookie: i18n-lang=de", "Accept-Language: fr"))
        .isEqualTo("Farbe");
    assertThat(app.render(withJstl, "Cookie: i18n-lang=ja", "Accept-Language: fr"))
        .isEqualTo("צבע");
    assertThat(app.render(WORD, "Accept-Language: sw, de;q=0, fr;q=0.8")).isEqualTo("couleur");
    assertThat(app.render(WORD)).isEqualTo("colour");
  }

  @Test
  void aBadParameterIsPassedOver() {
    for (String value : List.of("%22%3E%0d%0aX:1", "", "ja", "..%2F..", "world")) {
      Reply reply = app.get(app.pathOf(WORD) + "?lang=" + value, "Accept-Language: de");
      assertThat(reply.text() + reply.header("Set-Cookie")).isEqualTo("Farbe");
    }
  }

  @Test
  void jstlAndTheRequestAgreeThroughForwardsAndAsyncDispatches() {
    String forward = app.pathOf("<jsp:forward page='/WEB-INF/agreement.jsp?lang=fr'/>");
    for (String path : List.of(app.pathOf(AGREEMENT), forward, "/async")) {
      assertThat(app.get(path + "?lang=de", "Accept-Language: en").text())
          .as(path)
          .isEqualTo("Farbe de 1.234,5 de");
    }
  }

  @Test
  void aSessionLocaleSetInThePageIsFollowedByAll() {
    String page =
        "<% request.getSession().setAttribute(\""
            + container.namespace()
            + ".servlet.jsp.jstl.fmt.locale.session\", \"de\"); %>";
    assertThat(app.render(WORD + page + AGREEMENT)).isEqualTo("colourFarbe de 1.234,5 de");
  }

  @Test
  void anErrorPageKeepsTheLanguage() {
    Reply reply =
        app.get(
            app.pathOf(WORD + "<% if (true) throw new IllegalStateException(); %>") + "?lang=de");
    assertThat(reply.status()).isEqualTo(500);
    assertThat(reply.body()).isEqualTo("Farbe 1.234,5");
    assertThat(reply.header("Content-Language")).isEqualTo("de");
    assertThat(reply.header("Vary")).contains("Cookie");
    assertThat(reply.headers().allValues("Set-Cookie"))
        .singleElement()
        .asString()
        .startsWith("i18n-lang=de");
  }

  @Test
  void headersReachAPageFlushedEarlyAndNoStaticFile() {
    Reply flushed =
        app.get(
            app.pathOf("<% response.setHeader(\"Vary\", \"Origin\"); out.flush(); %>" + WORD),
            "Accept-Language: fr");
    assertThat(flushed.header("Content-Language") + " " + flushed.header("Vary"))
        .isEqualTo("fr Origin, Accept-Language, Cookie");
    Reply overwritten =
        app.get(app.pathOf(WORD + "<% response.setHeader(\"Vary\", \"Origin\"); %>"));
    assertThat(overwritten.header("Vary")).isEqualTo("Origin, Accept-Language, Cookie");
    Reply file = app.get("/static.html", "Accept-Language: fr");
    assertThat(file.text() + file.header("Content-Language") + file.header("Vary"))
        .isEqualTo("<p>");
  }

  @Test
  void theBodyIsLeftUnread() {
    String path = app.pathOf("<%= request.getReader().readLine() %> " + WORD);
    assertThat(
            app.post(
                    path + "?lang=de", "lang=fr", "Content-Type: application/x-www-form-urlencoded")
                .text())
        .isEqualTo("lang=fr Farbe");
  }

  @Test
  void switchLinksKeepTheQueryAndAreSafeInAnAttribute() {
    String path =
        app.pathOf(
            "<c:forEach items='${i18n.languages}' var='l'><c:if test='${l.current}'>${l.tag} ${l.name} ${l.dir} ${l.url}</c:if></c:forEach>");
    assertThat(app.get(path + "?q=a%26b&lang=iw&x='&l%61ng=fr&flag").text())
        .isEqualTo("he עברית rtl ?q=a%26b&amp;x=%27&amp;flag&amp;lang=he");
  }

  @Test
  void theLanguagesCanBeKeptInAStoredSession() {
    assertThat(
            app.render(
                """
    <c:set var="all" value="${i18n.languages}"/><% java.io.ByteArrayOutputStream bytes = new java.io.ByteArrayOutputStream();
    new java.io.ObjectOutputStream(bytes).writeObject(pageContext.getAttribute("all"));
    pageContext.setAttribute("all", new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject()); %>
    ${all[3].tag} ${all[3].name} ${all[3].dir} ${all[0].current} ${all[3].url}
    """))
        .isEqualTo("he עברית rtl true ?lang=he");
  }

  @Test
  void theApplicationCanSetTheLanguage() {
    Reply reply =
        app.get(
            app.pathOf(
                "<%= org.jspi18n.web.I18n.setLanguage(request, response, \"ja\") %> <%= org.jspi18n.web.I18n.setLanguage(request, response, \"de-AT\") %> "
                    + WORD));
    assertThat(reply.text()).isEqualTo("false true Farbe");
    assertThat(reply.header("Set-Cookie")).startsWith("i18n-lang=de;");
  }

  @Test
  void debugLanguagesNeedTheSetting() {
    assertThat(app.get(app.pathOf(WORD) + "?lang=en-XA").text()).isEqualTo("[çöļöûŕ··]");
    assertThat(app.render(WORD, "Cookie: i18n-lang=qqx")).isEqualTo("w");
    WebApp plain =
        container
            .newApp()
            .withoutJstl()
            .filter()
            .setting("i18n.cookie", "")
            .setting("i18n.parameter", "l")
            .dictionary("site.yml", "w: {en: colour, de: Farbe}")
            .deploy();
    assertThat(plain.get(plain.pathOf(WORD) + "?l=qqx&lang=de", "Cookie: i18n-lang=de").text())
        .isEqualTo("colour");
    Reply chosen = plain.get(plain.pathOf(WORD) + "?l=de");
    assertThat(chosen.text() + chosen.header("Set-Cookie") + chosen.header("Vary"))
        .isEqualTo("FarbeAccept-Language");
  }
}
