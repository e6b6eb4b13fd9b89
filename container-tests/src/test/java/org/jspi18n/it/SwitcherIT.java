package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SwitcherIT extends OnEveryContainer {
  private static final String SWITCHER = "<i18n:switcher/>";
  private static final String TEXTS = "w: {en: colour, he: צבע}";

  private WebApp app;

  @BeforeEach
  void deploy() {
    app =
        shared(
            it ->
                it.withoutJstl()
                    .filter()
                    .dictionary("site.yml", TEXTS)
                    .page("form.jsp", SWITCHER)
                    .page("save.jsp", "<jsp:forward page='/WEB-INF/view.jsp?secret=1'/>")
                    .page("refuse.jsp", "<% response.sendError(403); %>")
                    .page("WEB-INF/view.jsp", SWITCHER)
                    .webXml(
                        "<error-page><error-code>403</error-code><location>/WEB-INF/view.jsp</location></error-page>"));
  }

  /** Where the first link leads, within the webapp. */
  private String link(Reply reply) {
    Matcher href = Pattern.compile("href=\"" + app.contextPath() + "(.*?)\"").matcher(reply.body());
    assertThat(href.find()).as(reply.body()).isTrue();
    return href.group(1);
  }

  private String linkAfterPost(String path, String from) {
    return link(app.post(path, "a=b", "Referer: http://shop.test" + app.contextPath() + from));
  }

  @Test
  void namesEachLanguageInItselfAndMarksThePresentOne() {
    assertThat(app.get("/form.jsp?q=a%26b&lang=he").text())
        .isEqualTo(
            """
            <nav class="i18n-switcher" aria-label="עברית">\
            <a href="@?q=a%26b&amp;lang=en" hreflang="en" lang="en" dir="ltr">English</a> \
            <a href="@?q=a%26b&amp;lang=he" hreflang="he" lang="he" dir="rtl" aria-current="true">עברית</a>\
            </nav>"""
                .replace("@", app.contextPath() + "/form.jsp"));
    assertThat(app.render("<i18n:switcher className='a\"b' label='<Language>'/>"))
        .startsWith("<nav class=\"i18n-switcher a&quot;b\" aria-label=\"&lt;Language&gt;\">");
  }

  @Test
  void linksToWhatTheVisitorAskedFor() {
    assertThat(link(app.get("/save.jsp?id=1"))).isEqualTo("/save.jsp?id=1&amp;lang=en");
    assertThat(link(app.get("/refuse.jsp"))).isEqualTo("/refuse.jsp?lang=en");
    assertThat(link(app.get("/form.jsp;a='&b?x='")))
        .isEqualTo("/form.jsp;a=%27%26b?x=%27&amp;lang=en");
  }

  @Test
  void afterAPostItLinksToTheFormIfThatAnsweredAGet() {
    app.get("/form.jsp?id=7&lang=he").text();
    assertThat(linkAfterPost("/save.jsp?do=it", "/form.jsp?id=7"))
        .isEqualTo("/form.jsp?id=7&amp;lang=en");
    assertThat(linkAfterPost("/refuse.jsp", "/form.jsp?lang=en&id=7"))
        .isEqualTo("/form.jsp?id=7&amp;lang=en");
  }

  @Test
  void afterAnyOtherPostItLinksToTheStartPage() {
    app.get("/refuse.jsp?step=1");
    for (String from : new String[] {"/save.jsp?do=it", "/refuse.jsp?step=1", "/\"><b>?%"}) {
      assertThat(linkAfterPost("/save.jsp?do=it", from)).as(from).isEqualTo("/?lang=en");
    }
    assertThat(link(app.post(app.pathOf("<i18n:switcher home='/start.do?a=1'/>"), "a=b")))
        .isEqualTo("/start.do?a=1&amp;lang=en");
    assertThat(app.get(app.pathOf("<i18n:switcher home='start.do'/>")).status()).isEqualTo(500);
    assertThat(app.log()).contains("home takes a path");
  }

  @Test
  void withoutTheFilterTheLogSaysWhatIsMissing() {
    app.get("/form.jsp").text();
    assertThat(app.log()).doesNotContain("\"/form.jsp\" switch nothing");
    WebApp bare =
        container
            .newApp()
            .withoutJstl()
            .dictionary("site.yml", TEXTS)
            .page("a.jsp", SWITCHER)
            .deploy();
    assertThat(bare.get("/a.jsp").text()).isEqualTo(bare.get("/a.jsp").text()).contains("English");
    assertThat(bare.log())
        .containsOnlyOnce("\"/a.jsp\" switch nothing")
        .contains("org.jspi18n.web.LanguageFilter");
  }
}
