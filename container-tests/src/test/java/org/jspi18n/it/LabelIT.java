package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LabelIT extends OnEveryContainer {
  private WebApp app;

  @BeforeEach
  void deploy() {
    app =
        shared(
            it ->
                it.dictionary(
                    "en.yml",
                    """
        joints: ["", " and ", " or "]
        hi: Hi ${who}
        guests: ["One: ${names}", "${val}: ${names}"]
        numbered: "{0}/{1}/{2}"
        accept: I accept the <link>terms, ${who}</link>.
        quote: Tom's "<b>"
        steps: one | *two*
        NEW: New
        17: seventeen
        cart: {title: A&B, n: {one: item, other: items}}
        """));
  }

  @Test
  void variablesComeFromAttributesThenValuesThenTheScope() {
    assertThat(
            app.render(
                """
        <i18n:scope who="scope">
          <i18n:label term="hi"/>|<i18n:label term="hi" values="${{'who': 'values'}}"/>|<i18n:label term="hi" values="${{'who': 'values'}}" who="own"/>|
          <i18n:label term="guests" val="${['a', '<']}" names="${['a', '<']}" jointType="or"/>|<i18n:label term="guests" val="1" names="<%= new int[] {7} %>"/>|
          <i18n:label term="numbered" args="a,b"><i18n:param value="<"/></i18n:label>|
          <i18n:label term="<%= Thread.State.NEW %>"/> <i18n:label term="${17}"/>[<i18n:label term="${null}"/>]
        </i18n:scope>
        """))
        .isEqualTo("Hi scope|Hi values|Hi own|2: a or &lt;|One: 7|a,b/&lt;/{2}|New seventeen[]");
  }

  @Test
  void aPooledHandlerKeepsNothingEvenAfterAnException() {
    assertThat(
            app.render(
                """
        <c:forEach items="${[1, 2, 3]}" var="i"><c:catch>
          <i18n:label term="absent" val="${i == 1 ? 5 : null}">
            <c:if test="${i < 3}"><i18n:param name="who" value="${i}"/>{who}{val}</c:if><% if (pageContext.getAttribute("i").equals(2L)) throw new IllegalStateException(); %>
          </i18n:label>
        </c:catch>;</c:forEach>
        """))
        .isEqualTo("15;;Absent;");
  }

  @Test
  void paramsBringThePagesMarkupIntoASentence() {
    assertThat(
            app.render(
                """
        <i18n:label term="accept">
          <i18n:param name="link"><a href="/t"><c:set var="inner"><i18n:content/></c:set>${inner}</a></i18n:param>
          <i18n:param name="who"><b><i18n:label term="hi" who="&"/></b></i18n:param>
        </i18n:label>|<i18n:label term="absent" who="<">Dear <b>{who}</b> {who.class}</i18n:label>
        """))
        .isEqualTo(
            "I accept the <a href=\"/t\">terms, <b>Hi &amp;</b></a>.|Dear <b>&lt;</b> {who.class}");
  }

  @Test
  void outputIsWrappedEscapedOrStored() {
    assertThat(
            app.render(
                """
        <i18n:label term="NEW" className="a"/><i18n:label term="NEW" tagName="h2" className="${null}"/>|
        <i18n:label term="quote" escape="none" var="v" scope="request"/>${requestScope.v}|<i18n:label term="quote" escape="url"/>|
        <i18n:label term="steps" part="<%= 1 %>" markup="markdown"/>
        """))
        .isEqualTo(
            "<span class=\"a\">New</span><h2>New</h2>|Tom's \"<b>\"|Tom%27s%20%22%3Cb%3E%22|<em>two</em>");
  }

  @Test
  void aWrongAttributeIsNamedWithWhatItTakes() {
    String errors =
        app.render(
            """
        <c:catch var="e"><i18n:label term="NEW" jointType="nor"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:label term="NEW" escape="xml"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:label term="NEW" markup="rich"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:label term="NEW" var="v" scope="all"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:label term="NEW" var="v" scope="session"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:label term="NEW" tagName="a b"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:label term="NEW" part="x"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:param value="x"/></c:catch>${e.message}|
        <c:catch var="e"><i18n:content/></c:catch>${e.message}
        """);
    assertThat(errors)
        .containsSubsequence(
            "jointType takes one of and, or, none",
            "escape takes one of html, attr, js, url, none",
            "markup takes one of text",
            "scope takes one of page",
            "session=\"false\"",
            "tagName takes",
            "part takes",
            "inside an <i18n:label>",
            "body of an <i18n:param>");
  }

  @Test
  void onlyAndTranslate() {
    assertThat(
            app.render(
                """
        <i18n:scope lang="es-AR" fallbackLang="en">
          <i18n:only lang="pt, es">A</i18n:only><i18n:only lang="es-419">B</i18n:only><i18n:only lang="es-ES, en">C</i18n:only>
          <i18n:translate section="cart">|a@b.org @title@@NEW@ @@ @none@ @</i18n:translate>
        </i18n:scope>
        """))
        .isEqualTo("AB|a@b.org A&amp;BNew @@ @none@ @");
  }

  @Test
  void theElObject() {
    assertThat(
            app.render(
                """
        <i18n:scope who="A">
          ${i18n.t('quote')}|${i18n.text('quote')}|${i18n.js('cart.title')}|${i18n.t('hi')} ${i18n.t('numbered', {0: 'a', '1': 'b'})}|${i18n.t('cart.n', {'val': 1})}|
          ${i18n.has('hi')} ${i18n.has('no')}|${i18n.group('cart')}|${i18n.lang} ${i18n.dir} ${i18n.languages[0].name}
        </i18n:scope>
        """))
        .isEqualTo(
            "Tom&#39;s &quot;&lt;b&gt;&quot;|Tom's \"<b>\"|A\\x26B|Hi A a/b/{2}|item|true false|{title=A&amp;B, n.one=item, n.other=items}|en ltr English");
  }
}
