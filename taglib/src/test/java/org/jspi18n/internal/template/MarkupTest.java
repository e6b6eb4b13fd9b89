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
        "[x](${u|javascript:go}) [y](${u|/home})¦<a href=\"about:invalid\">x</a> <a href=\"/home\">y</a>",
        "[x](javascript${u}:go)¦<a href=\"about:invalid\">x</a>",
        "[x]({n, plural, other {javascript:go}})¦<a href=\"about:invalid\">x</a>",
        "![{n, plural, other {*#* cats}}](a.png)¦<img src=\"a.png\" alt=\"2 cats\" />",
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
        "<img src='data:image/png;base64,{v}'>¦iV+w0/K==¦<img src='data:image/png;base64,iV+w0/K=='>",
        "<img src='{v}'>¦data:image/gif;base64,R0l+¦<img src='data:image/gif;base64,R0l+'>",
        "<a href='data:text/html;base64,{v}'>¦PHNj¦<a href='data:text/html;base64,'>",
        "<textarea>a<b, {v}</textarea>¦O'B¦<textarea>a<b, O&#39;B</textarea>",
        "<title>a <{v}></title>¦/title¦<title>a &lt;/title></title>",
        "<script>{\"a\": \"{v}\"}</script>¦A \"L¦<script>{\"a\": \"A\\u0020\\u0022L\"}</script>",
        "<script>if (i<{v}) go({v})</script>¦-1.5¦<script>if (i<-1.5) go(-1.5)</script>",
        "<a onclick='setTimeout({v})'>¦name¦<a onclick='setTimeout()'>",
        "<script>/* it's */ go({v})</script>¦ab¦<script>/* it's */ go(\\x61\\x62)</script>",
        "<a href=\"javascript:go('%{v}')\">¦27¦<a href=\"javascript:go('%\\x32\\x37')\">",
        "<script><!--<script></script>{v}¦go()¦<script><!--<script></script>",
        "<script src='{v}/a.js'></script>¦//elsewhere¦<script src='about:invalid'></script>",
        "<script src='{v}/a.js'></script>¦/shop¦<script src='/shop/a.js'></script>",
        "<svg><title>{v}</title></svg> <a title='{v}'>¦<¦<svg><title>&lt;</title></svg> <a title='&lt;'>",
        "<svg><style><a title={v}>¦x y=z¦<svg><style><a title=>",
        "<svg><set attributeName=href to='{v}'>¦javascript:x¦<svg><set attributeName=href to=''>",
        "<noscript><b>{v}</b></noscript>¦<¦<noscript><b>&lt;</b></noscript>",
        "<iframe srcdoc='<b>{v}</b>'>¦<¦<iframe srcdoc='<b>&amp;lt;</b>'>",
        "<iframe srcdoc='<a href={v}>'>¦javascript:x¦<iframe srcdoc='<a href=>'>",
        "<a data-content='<b>{v}</b>' data-x='{v}'>¦<¦<a data-content='<b>&amp;lt;</b>' data-x='&lt;'>",
        "<a title='<b>{v}</b>'><a title='<me@x> {v}'>¦<¦<a title='<b>&amp;lt;</b>'><a title='<me@x> &lt;'>",
        "<a @click='go({v})' hx-on:click='go({v})' x-data-id='{v}'>¦run()¦<a @click='go()' hx-on:click='go()' x-data-id='run()'>",
        "<a href='&#{v}'>¦106;avascript:x¦<a href='&amp;#106;avascript:x'>",
        "<a href='?a=1&reg{v}'>¦ion¦<a href='?a=1&amp;region'>",
        "R&{v} a&nbsp{v}¦copy;¦R&amp;copy; a&nbsp;copy;",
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
        "JS¦é\\u0020©\\u00201\\u0020\\u003c\\u00202\\u0020\\u003c\\u0027\\u0026amp;\\u003e",
        "URL¦%C3%A9%20%C2%A9%201%20%3C%202%20%3C%27%26amp%3B%3E"
      })
  void otherDestinationsGetPlainText(Escape escape, String expected) {
    String text = "<b title='>'>&eacute;</b> &#xa9; 1 < 2<!-- c --><script>x</script> {v}";
    assertThat(Texts.of(Markup.HTML).print(text, Map.of("v", "<'&amp;>"), escape))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<nothing chosen>¦<nothing chosen>",
        "<select one> or <a {v}>¦<select one> or <a B>",
        "Keep low<high for {v}¦Keep low<high for B",
        "From <{v}>, <a@b.c>¦From <B>, <a@b.c>",
        "No <script> here¦No <script> here",
        "a <!-- b¦a <!-- b",
        "<my-icon>a</my-icon><img src={v}><hr noshade><li>b¦ab",
        "<textarea>a<b>{v}</textarea>¦a<b>B",
        "<h{n}>a</h{n}>¦a"
      })
  void wordsInAngleBracketsAreNoTags(String text, String expected) {
    assertThat(Texts.bundle().print(text, Map.of("v", "B", "n", 2), Escape.NONE))
        .isEqualTo(expected);
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void aValueThatIsLeftOutIsWarnedOfWithItsPlace() {
    Texts.of(Markup.HTML).html("<a onclick='go({v})'>", "v", "name");
    assertThat(log.messages())
        .containsExactly(
            "test:1: a value is left out, because it stands in a script, and is neither a number nor in a string");
  }

  @Test
  void aScriptStringHasNoPercentEscapeForAUrlToDecode() {
    assertThat(Texts.of(Markup.TEXT).print("{v}", Map.of("v", "%27"), Escape.JS))
        .isEqualTo("\\u002527");
  }

  @Test
  void markdownPutsNoMarkupInAnAttribute() {
    Map<String, Object> values =
        Map.of("b", body("<i class=\"c\">x</i>"), "link", body("<a href=\"", "\">go</a>"));
    assertThat(
            Texts.of(Markup.MARKDOWN)
                .print("[a](/ \"${b}\") <link>javascript:*x*</link>", values, Escape.HTML))
        .isEqualTo("<a href=\"/\" title=\"x\">a</a> <a href=\"about:invalid\">go</a>");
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
