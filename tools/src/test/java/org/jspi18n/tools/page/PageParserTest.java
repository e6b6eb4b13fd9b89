package org.jspi18n.tools.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageParserTest {
  @TempDir Path folder;

  private Page parse(String name, String text) throws IOException {
    return PageParser.parse(
        new SourceFile(Files.writeString(folder.resolve(name), text), "/" + name, ""),
        Map.of("c", new Page.Declaration("c", "jakarta.tags.core", 0)));
  }

  /** Tags with their attributes and children, then code, EL and comments. */
  private static String describe(Page page) {
    return Stream.concat(
            page.tags().stream().filter(tag -> tag.parent() == null).map(PageParserTest::describe),
            Stream.of(page.code(), page.expressions(), page.comments())
                .flatMap(List::stream)
                .map(span -> span.of(page.text())))
        .collect(Collectors.joining(" ; "));
  }

  private static String describe(Tag tag) {
    return tag.name()
        + tag.attributes().stream()
            .map(each -> " " + each.name() + "=" + each.value())
            .collect(Collectors.joining())
        + tag.children().stream()
            .map(child -> " (" + describe(child) + ")")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          p.jsp => <c:if test = 'a'><b><c:out value="x" /></b></c:if ><c:set/> => if test=a (out value=x) ; set
          p.jsp => <svg:path d="1"/><jsp:include page='a'/> => include page=a
          p.jsp => <c:out value="a \\"b\\" &apos;c&apos; >"/> => out value=a "b" 'c' >
          p.jsp => <c:out value="<%= m.get("k") %>" a="${m["k"]}"/> => out value=<%= m.get("k") %> a=${m["k"]}
          p.jsp => <%-- <c:out/> ${a} --%><!-- <c:set/> --> => set ; <%-- <c:out/> ${a} --%>
          p.jsp => <% s = "<c:out/>"; %>${f('}')}\\${no}<%= x %> => <% s = "<c:out/>"; %> ; <%= x %> ; ${f('}')}
          p.jsp => a${ <c:set/> } => set
          p.jspx => <c:out value="a &lt; b"/><!-- <c:set/> --><![CDATA[<c:if/>${e}]]> => out value=a < b ; ${e} ; <!-- <c:set/> -->
          p.jspx => <jsp:expression>a <c:b</jsp:expression> => expression ; <jsp:expression>a <c:b
          """)
  void findsWhatTheContainerWould(String name, String text, String expected) throws IOException {
    Page page = parse(name, text);
    assertThat(describe(page)).isEqualTo(expected);
    assertThat(page.fault()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "<p><c:if test='a'>, 3",
    "<p></c:if>, 3",
    "<c:if><c:set></c:if>, 13",
    "<c:out value='a, 0"
  })
  void tellsWhereTagsDoNotNest(String text, int position) throws IOException {
    assertThat(parse("p.jsp", text).fault().start()).isEqualTo(position);
  }

  @Test
  void readsDirectivesInBothSyntaxes() throws IOException {
    assertThat(
            parse(
                    "p.jsp",
                    "<%@taglib prefix='f' uri='jakarta.tags.fmt'%><%@ taglib prefix='t' tagdir='/WEB-INF/tags' %>")
                .declarations())
        .map(each -> each.prefix() + " " + each.uri() + " " + each.library())
        .containsExactly("f jakarta.tags.fmt FMT", "t /WEB-INF/tags OTHER");
    Page document =
        parse(
            "p.jspx",
            "<a xmlns:t='urn:jsptagdir:/WEB-INF/tags'><jsp:directive.page contentType='text/xml'/></a>");
    assertThat(document.declarations()).map(Page.Declaration::uri).containsExactly("/WEB-INF/tags");
    assertThat(document.directive("contentType")).isEqualTo("text/xml");
  }

  @Test
  void theTemplateOfAnySoupKeepsEachPosition() throws IOException {
    List<String> pieces =
        List.of(
            "<c:if",
            " a='",
            "\"",
            "'",
            ">",
            "/>",
            "</c:if>",
            "<%",
            "%>",
            "<%--",
            "--%>",
            "<%@ page",
            "${",
            "}",
            "\\",
            "x",
            "<![CDATA[",
            "]]>",
            "\n");
    Random random = new Random(21);
    for (int round = 0; round < 2000; round++) {
      String text =
          random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      String template = parse(round % 2 == 0 ? "p.jsp" : "p.jspx", text).template();
      assertThat(template).as(text).hasSameSizeAs(text);
      assertThat(IntStream.range(0, text.length()))
          .as(text)
          .allMatch(i -> template.charAt(i) == ' ' || template.charAt(i) == text.charAt(i));
    }
  }
}
