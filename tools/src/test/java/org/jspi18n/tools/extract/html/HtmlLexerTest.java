package org.jspi18n.tools.extract.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.project.WebXml;
import org.jspi18n.tools.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlLexerTest {
  @TempDir Path webapp;

  private Document lex(String html) throws IOException {
    Files.writeString(webapp.resolve("p.jsp"), html);
    Pages pages =
        new Pages(
            new Project(webapp, Map.of(), "", List.of(), List.of(), List.of()), new WebXml(webapp));
    Page page = pages.all().iterator().next();
    return HtmlLexer.read(
        Printer.print(page, pages.settingsOf(page), new TreeMap<>(), new Span(0, html.length())));
  }

  /** Words as they are read, and the role and name of all else. A bar parts the flows. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          <P>Tom &amp; <B>Co</b><br> => BREAK:p Tom & OPEN:b Co CLOSE:b GAP:br
          a < b <3 </ c => a < b <3 </ c
          <a title="1 > 0" href=x>in</a> => OPEN:a in CLOSE:a
          <!doctype html>a<!-- <p> -->b<!-->c => BREAK: a MARKUP:comment b MARKUP:comment c
          <script>if (a <b) "</p>"</script >a<textarea><b></textarea> => BREAK:script a BREAK:textarea
          Run <code>ls <b>-l</b></code> now => Run VALUE:code now
          <ul><li translate=no>Brand<li>Next</ul> => BREAK:ul BREAK:li BREAK:li Next BREAK:ul
          Every <select><option>day</select> then => Every GAP:select then | BREAK:option day
          <input type=hidden><input type=radio><input> => MARKUP:input BREAK:input GAP:input
          a<b title="never => a OPEN:b
          """)
  void splitsAsABrowserWould(String html, String expected) throws IOException {
    assertThat(
            lex(html).flows().stream()
                .map(
                    flow ->
                        flow.stream()
                            .filter(token -> !token.is(Role.SPACE))
                            .map(
                                token ->
                                    (token.is(Role.WORD) ? "" : token.role() + ":") + token.text())
                            .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | ")))
        .isEqualTo(expected);
  }

  @Test
  void tellsWhereAttributesAndScriptsAre() throws IOException {
    Document document =
        lex(
            "<img ALT = 'a b' src=x/y hidden><script>one</script><script type=text/template>two</script>");
    Printout printout = document.printout();
    assertThat(document.tags().get(0).attributes())
        .map(each -> each.name() + "=" + printout.text(each.start(), each.end()))
        .containsExactly("alt=a b", "src=x/y", "hidden=");
    assertThat(document.scripts())
        .map(span -> printout.text(span.start(), span.end()))
        .containsExactly("one");
  }
}
