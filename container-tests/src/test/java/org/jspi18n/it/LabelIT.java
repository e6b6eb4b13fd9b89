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
    needsEl3();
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
  void numberedAttributesFillNumberedPlaceholders() {
    needsEl3();
    assertThat(
            app.render(
                """
        <i18n:label term="numbered" arg0="<" arg1="${['a', 'b']}" text2="${['a', 'b']}"/>|
        <i18n:label term="numbered" args="wins" arg0="x" text1="${null}" arg2="<%= 7 %>"/>
        """))
        .isEqualTo("&lt;/a and b/[a, b]|wins//7");
  }

  @Test
  void aParamsBodyIsTrimmedUnlessItSaysOtherwise() {
    assertThat(
            app.render(
                "<i18n:label term='numbered'><i18n:param> a </i18n:param><i18n:param trim='false'> b </i18n:param><i18n:param>c</i18n:param></i18n:label>"))
        .isEqualTo("a/ b /c");
  }

  @Test
  void aParamWhoseValueIsNullUsesItsBody() {
    needsEl3();
    assertThat(
            app.render(
                """
        <c:forEach items="${['value', null, 'value']}" var="v">
          <i18n:label term="hi"><i18n:param name="who" value="${v}"><b>body</b></i18n:param></i18n:label>|
        </c:forEach>
        <i18n:label term="hi"><i18n:param name="who" value="${null}"/></i18n:label>|
        """))
        .isEqualTo("Hi value|Hi <b>body</b>|Hi value|Hi |");
  }

  @Test
  void elTakesADefaultTextAndGroupsTakeVariables() {
    needsEl3();
    assertThat(
            app.render(
                """
        <i18n:scope>
          ${i18n.t('gone', 'A <b>')}|${i18n.t('NEW', 'x')}|${i18n.text('gone', 'For {who}', {'who': 'Bo'})}|
          ${i18n.t('NEW', null)}|${i18n.group('@', {'who': 'Bo'}).hi}
        </i18n:scope>
        """))
        .isEqualTo("A &lt;b&gt;|New|For Bo|New|Hi Bo");
  }

  @Test
  void aSentenceWithNoEntryKeepsMarkdownAndNeverHtml() {
    assertThat(
            app.render(
                """
        <i18n:label term="{how} *good* <u>" how="So" markup="markdown"/>|<i18n:label term="So *good* <u>" markup="html"/>
        """))
        .isEqualTo("So <em>good</em> &lt;u&gt;|So *good* &lt;u&gt;");
    assertThat(app.render("<i18n:label term='messages:So *good*' markup='markdown'/>"))
        .isEqualTo("So <em>good</em>");
  }

  @Test
  void anAttributeThatIsNearlyARealOneIsLoggedUnlessTheTextUsesIt() {
    WebApp own =
        container
            .newApp()
            .withoutJstl()
            .dictionary(
                "en.yml",
                "a: A\nkey: Press ${key} ${count} times\nn: [one, many]\nhi: Hi ${firstName}")
            .deploy();
    own.render(
        """
        <i18n:scope fallbacklang="en" markup="html" user="x">
          <i18n:label term="a" class="c" locale="fr" count="1" name="n"/><i18n:label term="a" class="c"/>
          <i18n:label term="key" key="K" count="2"/><i18n:label term="n" count="2"/><i18n:label term="hi" firstname="x"/>
        </i18n:scope>
        """);
    assertThat(
            own.log()
                .lines()
                .filter(line -> line.matches(".*(only a variable|does not pass).*"))
                .map(line -> line.replaceFirst(".*?(jsp\", |text uses )", "")))
        .containsExactlyInAnyOrder(
            "fallbacklang of <i18n:scope> is only a variable; did you mean fallbackLang?",
            "markup of <i18n:scope> is only a variable; did you mean markup on <i18n:label>?",
            "class of the label \"a\" is only a variable; did you mean className?",
            "locale of the label \"a\" is only a variable; did you mean lang on <i18n:scope>?",
            "count of the label \"n\" is only a variable; did you mean val?",
            "the variable firstName, which the page does not pass; it passes firstname");
  }

  @Test
  void aPooledHandlerKeepsNothingEvenAfterAnException() {
    needsEl3();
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
    needsEl3();
    assertThat(
            app.render(
                """
        <i18n:scope who="A">
          ${i18n.t('quote')}|${i18n.text('quote')}|${i18n.js('cart.title')}|${i18n.t('hi')} ${i18n.t('numbered', {0: 'a', '1': 'b'})}|${i18n.t('cart.n', {'val': 1})}|
          ${i18n.has('hi')} ${i18n.has('no')}|${i18n.group('cart')}|${i18n.lang} ${i18n.dir} ${i18n.languages[0].name}
        </i18n:scope>
        """))
        .isEqualTo(
            "Tom&#39;s &quot;&lt;b&gt;&quot;|Tom's \"<b>\"|A\\u0026B|Hi A a/b/{2}|item|true false|{title=A&amp;B, n.one=item, n.other=items}|en ltr English");
  }

  @Test
  void partsAndVariablesNeedOnlyEl22() {
    assertThat(
            app.render(
                """
                <% request.setAttribute("v", java.util.Collections.singletonMap("who", "a|<b")); %>
                <c:forEach items="${i18n.parts('steps')}" var="each">[${each}]</c:forEach>${i18n.parts('hi', v)}|
                ${i18n.t('hi', v)}|${i18n.t('gone', 'Or')}|${i18n.text('gone', 'Or {who}', v)}
                """))
        .isEqualTo("[one][*two*][Hi a|&lt;b]|Hi a|&lt;b|Or|Or a|<b");
  }

  @Test
  void aSectionInAnotherLetterCaseIsTakenWithAWarning() {
    assertThat(app.render("<i18n:scope section='Cart'><i18n:label term='title'/></i18n:scope>"))
        .isEqualTo("A&amp;B");
    assertThat(app.log()).containsOnlyOnce("no section \"Cart\", so it is taken for \"cart\"");
  }

  @Test
  void aMessageIsATermOrAValue() {
    assertThat(
            app.render(
                """
                <% request.setAttribute("m", org.jspi18n.Message.of("Hi {who}", java.util.Collections.singletonMap("who", "<Al>"))); %>
                <i18n:label term="${m}"/>|<i18n:label term="${m}" who="Bo"/>|${i18n.t(m)}|${i18n.js(m)}|
                <i18n:label term="Said {what}" what="${m}"/>|<i18n:label term="Said {0}" text0="${m}"/>|
                <i18n:scope what="${m}"><i18n:label term="Said {what}"/></i18n:scope>
                """))
        .isEqualTo(
            "Hi &lt;Al&gt;|Hi Bo|Hi &lt;Al&gt;|Hi\\u0020\\u003cAl\\u003e"
                + "|Said Hi &lt;Al&gt;".repeat(3));
  }
}
