package org.jspi18n.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.testing.Log;
import org.jspi18n.testing.Texts;

class EscapingPropertyTest {
  private static final String[] POSITIONS = {
    "a {v} b",
    "{v}{w}",
    "<b>{v}</b>",
    "<a href=\"{v}\">x</a>",
    "<a href='{v}{w}'>x</a>",
    "<a href={v} id=k>x</a>",
    "<a href=/p/{v}{w}>x</a>",
    "<img alt={v}{w} src=\"{w}\">",
    "<a {v}>x</a>",
    "<a {v}={w}>x</a>",
    "<a title=\"t\"{v}>x</a>",
    "<{v}>x",
    "a </{v}>",
    "<i{v}>x",
    "<!-- {v}> <u> --><b>x</b>",
    "<!--{v}{w}><u>--><b>x</b>",
    "<script>var s = '{v}';</script>",
    "<script></{v}>{w}</script>",
    "<style>{v}</style>",
    "<textarea>{v}</textarea>",
    "<textarea></{v}><u></textarea>",
    "<a onclick=\"go('{v}')\">x</a>",
    "<a href=\"javascript:go('{v}')\">x</a>",
    "<a href=\"${@ref}\" title=${@ref} id=k>x</a>",
    "<a href=\"&{v}\">x</a>",
    "[x]({v} \"{w}\")",
    "![{v}]({w})",
    "*{v}* `{w}`",
    "# {v}\n- {w}",
    "```{v}\n{w}\n```",
    "<a href=\"{n, plural, other {{v}}}\">x</a>",
    "{n, plural, other {<a title=}}{v} id=k>x</a>",
    "${list}",
    "<a title=${list}>x</a>",
    "${v, upper}"
  };
  private static final String[] HOSTILE = {
    "<",
    ">",
    "\"",
    "'",
    "`",
    " ",
    "\t",
    "\n",
    "\r",
    "\f",
    "=",
    "/",
    "\\",
    "&",
    "#",
    ";",
    "-",
    "--",
    "!",
    "script",
    "textarea",
    "</script>",
    "<img src=x>",
    "onclick=go()",
    "java",
    "script:",
    "javascript:",
    "JaVaScRiPt:",
    "data:",
    "#106;avascript:",
    "&colon;",
    ":",
    "\u2028",
    "\0",
    "${",
    "*",
    "[x](y)",
    "x"
  };

  @Provide
  Arbitrary<String> positions() {
    return Arbitraries.of(POSITIONS);
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.of(HOSTILE).list().ofMaxSize(5).map(pieces -> String.join("", pieces));
  }

  private static String print(String text, Markup markup, Escape escape, String v, String w) {
    try (Log unused = new Log()) {
      return Texts.of(markup)
          .with("ref", "{v}")
          .print(text, Map.of("v", v, "w", w, "n", 2, "list", List.of(v, w)), escape);
    }
  }

  private static List<String> structure(Document page) {
    return page.getAllElements().stream()
        .map(
            element ->
                element.parents().size()
                    + element.tagName()
                    + element.attributes().asList().stream().map(Attribute::getKey).toList())
        .toList();
  }

  @Property(seed = "3", tries = 12_000)
  void noValueAddsAnElementOrAttribute(
      @ForAll("positions") String text,
      @ForAll Markup markup,
      @ForAll("values") String v,
      @ForAll("values") String w) {
    Document page = Jsoup.parse(print(text, markup, Escape.HTML, v, w));
    assertThat(structure(page))
        .isEqualTo(structure(Jsoup.parse(print(text, markup, Escape.HTML, "x", "x"))));
    for (Element link :
        text.contains("javascript:") ? List.<Element>of() : page.select("[href], [src]")) {
      String url = (link.attr("href") + link.attr("src")).replaceAll("[\\x00-\\x20]", "");
      assertThat(url).doesNotMatch("(?is)(javascript|data):.*");
    }
    for (Element scripted : page.select("[onclick], [href^=javascript:go]")) {
      assertThat(scripted.attr("onclick") + scripted.attr("href"))
          .matches("(javascript:)?go\\('([\\w.-]|\\\\[xu])*'\\)");
    }
  }

  @Property(seed = "4", tries = 4000)
  void noValueLeavesAnAttributeOrAScriptString(
      @ForAll("positions") String text,
      @ForAll Markup markup,
      @ForAll("values") String v,
      @ForAll("values") String w) {
    assertThat(print(text, markup, Escape.ATTR, v, w)).doesNotContainPattern("[<>\"']");
    assertThat(print(text, markup, Escape.URL, v, w)).matches("[\\w.~%-]*");
    assertThat(print(text, markup, Escape.JS, v, w).replaceAll("\\\\[\\\\/unrtfb]", ""))
        .doesNotContainPattern("[<&%\"'` $\\\\\n\r\u2028]");
  }

  @Property(seed = "6", tries = 2000)
  void aScriptStringIsJsonForTheSameText(@ForAll("values") String hostile, @ForAll String any)
      throws IOException {
    String text = hostile + "\\x41-\t" + any;
    try (JsonParser json = new JsonFactory().createParser('"' + Escape.javaScript(text) + '"')) {
      assertThat(json.nextToken()).isEqualTo(JsonToken.VALUE_STRING);
      assertThat(json.getText()).isEqualTo(text);
    }
  }

  @Property(seed = "5", tries = 1000)
  void plainTextGivesTheValueBack(@ForAll Markup markup, @ForAll("values") String v) {
    assertThat(print("a{v}b", markup, Escape.NONE, v, "")).isEqualTo("a" + v + "b");
  }
}
