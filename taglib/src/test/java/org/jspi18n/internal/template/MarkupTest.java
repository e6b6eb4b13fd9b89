package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Html;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MarkupTest extends FolderTest {
  private static ParamBody body(String... pieces) {
    return new ParamBody(Stream.of(pieces).map(Html::of).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "*a* **b** ~c~ ~~d~~ `<b>`¦<em>a</em> <strong>b</strong> <u>c</u> <del>d</del> <code>&lt;b&gt;</code>",
        "a\\nb¦a<br>b",
        "#Title¦<h1>Title</h1>",
        "## Title¦<h2>Title</h2>",
        "[a *b*] [c]¦<p>a <em>b</em></p>\\n<p>c</p>",
        "[a]¦[a]",
        "a\\n\\nb¦<p>a</p>\\n<p>b</p>",
        "- a\\n- b¦<ul>\\n<li>a</li>\\n<li>b</li>\\n</ul>",
        "<div class='x'>*a*</div>¦&lt;div class=&#39;x&#39;&gt;<em>a</em>&lt;/div&gt;",
        "[x](javascript:go) [y](ftp://a)¦<a href=\"about:invalid\">x</a> <a href=\"ftp://a\">y</a>",
        "_{v}_ {a_b_c}¦<em>*v*</em> {a_b_c}",
        "**{n, plural, other {# *x*}}**¦<strong>2 <em>x</em></strong>",
        "a{n, plural, other { b }}c¦a b c",
        "{n, plural, other {- #}}¦<ul>\\n<li>2</li>\\n</ul>"
      })
  void markdown(String text, String expected) {
    assertThat(Texts.of(Markup.MARKDOWN).html(text.replace("\\n", "\n"), "v", "*v*", "n", 2))
        .isEqualTo(expected.replace("\\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<a href='{v}'>¦https://a/?b&c¦<a href='https://a/?b&amp;c'>",
        "<a href='{v}'>¦java\tscript:x¦<a href='about:invalid'>",
        "<img SRC={v} alt=a>¦data:x¦<img SRC=about:invalid alt=a>",
        "<a href='{v}script:x'>¦java¦<a href='about:invalid'>",
        "<a href='/p/{v}'>¦javascript:x¦<a href='/p/javascript:x'>",
        "<a href='sms:{v}'>¦1¦<a href='sms:1'>",
        "<a title={v} id=a>¦a b¦<a title=a&#32;b id=a>",
        "<a title={v} id=a>¦§§¦<a title=\"\" id=a>",
        "<a onclick=\"go('{v}')\">¦');x(¦<a onclick=\"go('\\x27\\x29\\x3bx\\x28')\">",
        "<h{v}>¦2¦<h2>",
        "<a {v}>¦onclick=x¦<a >",
        "1 <{v}>¦script¦1 &lt;script>",
        "<a title='${@tip}'>¦'¦<a title='&#39;x&#39;'>"
      })
  void aValueStaysWhereItIsPut(String text, String value, String expected) {
    assertThat(Texts.of(Markup.HTML).with("tip", "<b>'x</b>{v}").html(text, "v", value))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "NONE¦é © 1 < 2 <'&amp;>",
        "ATTR¦é © 1 &lt; 2 &lt;&#39;&amp;amp;&gt;",
        "JS¦é\\x20©\\x201\\x20\\x3c\\x202\\x20\\x3c\\x27\\x26amp;\\x3e",
        "URL¦%C3%A9%20%C2%A9%201%20%3C%202%20%3C%27%26amp%3B%3E"
      })
  void otherDestinationsGetPlainText(Escape escape, String expected) {
    String text = "<b title='>'>&eacute;</b> &#xa9; 1 < 2<!-- c --><script>x</script> {v}";
    assertThat(Texts.of(Markup.HTML).print(text, Map.of("v", "<'&amp;>"), escape))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void paramsReplaceTags(Markup markup) {
    Map<String, Object> values =
        Map.of("link", body("<a title=\"", "\">", "</a>"), "Icon", body("<img>"), "v", "\"");
    assertThat(
            Texts.of(markup)
                .print(
                    "<Icon> <link>x{v}</link> <Icon/> {Icon} <Icon>kept</Icon>",
                    values,
                    Escape.HTML))
        .isEqualTo("<img> <a title=\"x&quot;\">x&quot;</a> <img> <img> <img>kept");
  }

  @Test
  void aTagWithNoParamIsText() {
    assertThat(Texts.of(Markup.TEXT).html("<b>{v}</b><v>", "v", 1))
        .isEqualTo("&lt;b&gt;1&lt;/b&gt;&lt;v&gt;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "a | #b {v} | ${x|c}¦1¦<h1>b x|y</h1>",
        "a | b | ${x|c}¦2¦c",
        "a | b¦5¦''",
        "{n, plural, other {a | # b}}¦1¦2 b"
      })
  void parts(String text, int part, String expected) {
    Arguments arguments = Arguments.of(Map.of("v", "x|y", "n", 2));
    RenderOptions options =
        new RenderOptions(Escape.HTML, JointType.AND, Markup.MARKDOWN, part, null);
    assertThat(Texts.of(Markup.TEXT).print(text, arguments, options)).isEqualTo(expected);
  }
}
