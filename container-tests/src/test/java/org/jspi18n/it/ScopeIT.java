package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScopeIT extends OnEveryContainer {
  private static final String OURS = "<%@ taglib prefix='i18n' uri='jspi18n.tags' %>";
  private static final String JSTL =
      "<%@ taglib prefix='c' uri='http://java.sun.com/jsp/jstl/core' %>"
          + "<%@ taglib prefix='fmt' uri='http://java.sun.com/jsp/jstl/fmt' %>";

  /** Puts a variable named i18n in each JSP scope in turn. */
  private static final String CLASH =
      """
    <% int scope = 0; for (String name : "page request session application".split(" ")) { pageContext.setAttribute("i18n", name, ++scope); %>
    ${i18n}:<i18n:scope lang="pt">${i18n},<%= pageContext.findAttribute("i18n") %>
    <c:if test="${i18n != 'page'}">,${i18n.t('bye')},${i18n.lang},${requestScope.i18n.t('bye')}</c:if></i18n:scope>;
    <% pageContext.removeAttribute("i18n"); } %>
    <c:set var="i18n" scope="request" value="${{'lang': 'own'}}"/><i18n:scope>${i18n.lang}</i18n:scope><c:remove var="i18n"/>,
    <i18n:scope><c:set var="i18n" scope="session" value="late"/>${i18n}</i18n:scope><c:remove var="i18n"/>
    """;

  private WebApp app;

  @BeforeEach
  void deploy() {
    app =
        shared(
            it ->
                it.dictionary(
                        "party.yml",
                        """
            langs:
              world: {brand: Acme}
              en: {hi: "Hi ${who}", bye: Bye, only: English, n: "${n, number}", at: "${d, time, ::Hm}", help: {bye: See you}}
              es: {hi: "Hola ${who}"}
              pt: {bye: Adeus, bus: autocarro}
              pt-BR: {bus: ônibus}
              ar: {bye: وداعا}
            """)
                    .dictionary("slang_en.json", "{\"hi\": \"Yo ${who}\"}")
                    .file(
                        "WEB-INF/portuguese.jsp",
                        JSTL
                            + "<c:choose><c:when test=\"${param.scope == 'request'}\"><fmt:setLocale value='pt' scope='request'/></c:when><c:otherwise><fmt:setLocale value='pt' scope='session'/></c:otherwise></c:choose>")
                    .file("WEB-INF/clash.jsp", OURS + JSTL + CLASH.replace("\n", ""))
                    .page("WEB-INF/outer.jsp", "<jsp:include page='/WEB-INF/part.jsp'/>")
                    .page("WEB-INF/part.jsp", "<i18n:label term='hi'/>")
                    .file(
                        "WEB-INF/tags/box.tag",
                        "<%@ taglib prefix='i18n' uri='jspi18n.tags' %><i18n:label term='hi'/>:<i18n:scope lang='en'><jsp:doBody/></i18n:scope>"));
  }

  @Test
  void scopesNestAndAreRestored() {
    assertThat(
            app.render(
                """
        <i18n:scope use="party" lang="en" who="all" section="help">
          <i18n:scope use="slang" who="you"><i18n:label term="hi"/>|<i18n:label term="bye"/>|</i18n:scope>
          <i18n:scope lang="" section="@" use="${null}"><i18n:label term="bye"/>|</i18n:scope>
          <c:catch><i18n:scope lang="es" who="x"><% if (true) throw new IllegalStateException(); %></i18n:scope></c:catch>
          <i18n:label term="hi"/> ${i18n.lang}
        </i18n:scope>[${requestScope.i18n}]
        """))
        .isEqualTo("Yo you|See you|Bye|Hi all en[]");
  }

  @Test
  void includesTagFilesAndScriptletsSeeTheScope() {
    assertThat(
            app.render(
                """
        <%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>
        <i18n:scope use="party" lang="<%= new java.util.Locale(\\"es\\") %>" who="A">
          <jsp:include page="/WEB-INF/part.jsp"/>|<c:import url="/WEB-INF/part.jsp"/>|<t:box><i18n:label term="hi"/></t:box>|
          <% for (int i = 0; i < 2; i++) { %><i18n:label term="hi" who="<%= i %>"/><% } %>|
          <%= org.jspi18n.web.I18n.translator(request).text("hi") %>
        </i18n:scope>
        """))
        .isEqualTo("Hola A|Hola A|Hola A:Hi A|Hola 0Hola 1|Hola A");
  }

  @Test
  void theLookupOrderFollowsFallbackLang() {
    needsEl3();
    assertThat(
            app.render(
                    """
        <c:forEach items="${['', 'en', 'pt, en', 'none', '<junk>']}" var="fallback">
          <i18n:scope lang="PT_br" fallbackLang="${fallback}"><i18n:scope>
            <i18n:label term="bus"/>,<i18n:label term="bye"/>,<i18n:label term="only"/>,<i18n:label term="brand"/>|
          </i18n:scope></i18n:scope>
        </c:forEach>
        """)
                .split("\\|"))
        .containsExactly(
            "ônibus,Adeus,Only,Acme",
            "ônibus,Bye,English,Acme",
            "ônibus,Adeus,English,Acme",
            "ônibus,Adeus,,Acme",
            "ônibus,Adeus,Only,Acme");
    assertThat(app.log())
        .containsOnlyOnce("Missing term \"only\" in language pt-BR")
        .contains("fallbackLang takes");
  }

  @Test
  void useTakesIdsMapsAndDictionaries() {
    needsEl3();
    assertThat(
            app.render(
                """
        <% request.setAttribute("code", org.jspi18n.Dictionary.builder("code").put("en", "bye", "Later").build()); %>
        <i18n:scope use="${[code, {'en': {'hi': 'Mapped', 'bye': 'no'}}, 'party']}" lang="en">
          <i18n:label term="bye"/>|<i18n:label term="hi"/>|<i18n:label term="only"/>|
        </i18n:scope>
        <i18n:scope use="slang" lang="en">${i18n.has('only')}|</i18n:scope>
        <c:catch var="e"><i18n:scope use="partyy"/></c:catch>${e.message}
        """))
        .startsWith("Later|Mapped|English|false|")
        .contains("\"partyy\"", "party, slang");
  }

  @Test
  void classNameWrapsWithLanguageAndDirection() {
    assertThat(
            app.render(
                "<i18n:scope lang='ar' className='a\"b'><i18n:label term='bye'/></i18n:scope>"))
        .isEqualTo("<div class=\"a&quot;b\" lang=\"ar\" dir=\"rtl\">وداعا</div>");
  }

  @Test
  void jstlFollowsTheScopeAndLabelsFollowJstl() {
    assertThat(
            app.render(
                """
        <i18n:label term="bye"/>|<fmt:setLocale value="pt_BR"/><i18n:label term="bye"/>|
        <i18n:scope lang="en"><fmt:formatNumber value="1234.5"/></i18n:scope>|<fmt:formatNumber value="1234.5"/>|
        <fmt:setTimeZone value="America/New_York"/><i18n:scope lang="en"><i18n:label term="at" d="<%= java.time.Instant.EPOCH %>"/></i18n:scope>
        """))
        .isEqualTo("Bye|Adeus|1,234.5|1.234,5|19:00");
  }

  @Test
  void aLocaleForTheWholeApplicationCountsAtOnce() {
    WebApp own =
        container.newApp().dictionary("a.yml", "en: {hello: Hello}\nfr: {hello: Bonjour}").deploy();
    assertThat(
            own.render(
                "<i18n:label term='hello'/>|<fmt:setLocale value='fr' scope='application'/><i18n:label term='hello'/>"))
        .isEqualTo("Hello|Bonjour");
  }

  @Test
  void aScopeWithoutLangFollowsALaterLocale() {
    String page =
        """
      <i18n:scope use="party" who="A">
        <i18n:label term="bye"/>|<jsp:include page="/WEB-INF/portuguese.jsp"/><i18n:label term="bye"/>|
        <i18n:scope>${i18n.lang}</i18n:scope>|<fmt:formatNumber value="1234.5"/>|
        <i18n:scope lang="en"><i18n:scope><fmt:setLocale value="ar"/><i18n:label term="bye"/></i18n:scope></i18n:scope>|${i18n.lang}
      </i18n:scope>
      """;
    for (String scope : List.of("request", "session")) {
      Reply reply = app.get(app.pathOf(page) + "?scope=" + scope);
      assertThat(reply.text()).as(scope).isEqualTo("Bye|Adeus|pt|1.234,5|Bye|ar");
      assertThat(reply.header("Content-Language")).isEqualTo("ar");
    }
  }

  @Test
  void aScopeCarriesItsPagesLocaleIntoAnInclude() {
    assertThat(
            app.render(
                "<fmt:setLocale value='es'/><i18n:scope who='A'><jsp:include page='/WEB-INF/part.jsp'/></i18n:scope>|<jsp:include page='/WEB-INF/part.jsp'/>"))
        .isEqualTo("Hola A|Hi");
  }

  @Test
  void i18nIsOnEveryPageAndSeesItsLocale() {
    assertThat(app.render("${i18n.t('bye')}|<fmt:setLocale value='pt'/>${i18n.t('bye')}"))
        .isEqualTo("Bye|Adeus");
  }

  @Test
  void theApplicationsOwnI18nIsNeverHiddenAndOursStillAnswersInAScope() {
    needsEl3();
    assertThat(
            app.render(
                """
      <% request.getSession(); %><jsp:include page="/WEB-INF/clash.jsp"/>|
      <i18n:scope lang="pt">${requestScope.i18n.t('bye')} <%= request.getAttribute("i18n") != null %></i18n:scope>
      """))
        .isEqualTo(
            "page:page,page;"
                + "request:request,request,Adeus,pt,Adeus;"
                + "session:session,session,Adeus,pt,Adeus;"
                + "application:application,application,Adeus,pt,Adeus;"
                + "own,late|Adeus true");
  }

  @Test
  void theLogSaysWhatWasLoaded() {
    assertThat(app.log())
        .contains("Loaded party [world, en, es, pt, pt-BR, ar], slang [en] from /WEB-INF/i18n");
  }

  @Test
  void withoutTheFilterTheHeaderDecidesAndIsVariedOn() {
    String path = app.pathOf("<jsp:include page='/WEB-INF/outer.jsp'/>") + "?lang=en";
    Reply reply = app.get(path, "Accept-Language: es-MX", "Cookie: i18n-lang=en");
    assertThat(
            List.of(
                reply.text(),
                reply.header("Content-Language"),
                reply.header("Vary"),
                reply.header("Set-Cookie")))
        .containsExactly("Hola", "es", "Accept-Language", "");
  }

  @Test
  void formatsTakeTheVisitorsRegion() {
    String page =
        "<i18n:label term='n' n='1234567'/>|<i18n:scope lang='en'><i18n:label term='n' n='1234567'/></i18n:scope>|<i18n:scope lang='en-US'><i18n:label term='n' n='1234567'/></i18n:scope>";
    assertThat(app.render(page, "Accept-Language: en-IN"))
        .isEqualTo("12,34,567|12,34,567|1,234,567");
  }
}
