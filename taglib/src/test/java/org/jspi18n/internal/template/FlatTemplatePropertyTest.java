package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.html.HtmlBuffer;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.testing.Log;
import org.jspi18n.testing.Texts;

class FlatTemplatePropertyTest {
  private final HtmlBuffer buffer = new HtmlBuffer();

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            " ",
            "&",
            "&#",
            "'",
            "''",
            "<",
            "<b>",
            "</b>",
            "<a href='",
            "'>",
            "<svg x>",
            "*",
            "$",
            "[$0]",
            "$t(gone)",
            "\\",
            "<v>",
            "</v>",
            "<a href=",
            "<script>",
            "${v}",
            "{v}",
            "{{v}}",
            "{0}",
            "${v|d}",
            "${v, upper}",
            "${gone}",
            "${")
        .list()
        .ofMaxSize(5)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<Object> values() {
    return Arbitraries.<Object>of(
            "",
            "<'x'>",
            "javascript:x",
            "106;",
            1234,
            List.of("a", "b"),
            new ParamBody(List.of(Html.of("<i>"), Html.of("</i>"))))
        .injectNull(0.1);
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.of("v", "0", "arg0", "text0").list().ofMaxSize(2);
  }

  @Property(seed = "7", tries = 10_000)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void printsWhatTheRendererPrintsOrNothing(
      @ForAll("texts") String text,
      @ForAll Syntax syntax,
      @ForAll Markup markup,
      @ForAll Markup override,
      @ForAll("names") List<String> names,
      @ForAll("values") Object value) {
    MessageResolver resolver = new Texts(syntax, markup).with("text", text).resolver();
    NamedValue named = null;
    for (String name : names) {
      named = new NamedValue(name, value, named);
    }
    Arguments arguments = new Arguments(named, null, null, null, List.of(), null, null, () -> null);
    try (Log unused = new Log()) {
      String rendered = throughRenderer(resolver, arguments, RenderOptions.HTML);
      Writer page = new StringWriter();
      Template only = resolver.onlyTextOf("text", named != null);
      boolean flat = only != null && only.writeFlat(named, buffer, page);
      assertThat(page).hasToString(flat ? rendered : "");
      assertThat(resolver.print("text", arguments, RenderOptions.HTML)).isEqualTo(rendered);
      if (named == null) {
        assertThat(resolver.plainText("text")).isIn(null, rendered);
      }
      RenderOptions overridden = RenderOptions.HTML.withMarkup(override);
      if (syntax != Syntax.UNTRUSTED && override != Markup.MARKDOWN) {
        assertThat(resolver.print("text", arguments, overridden))
            .isEqualTo(throughRenderer(resolver, arguments, overridden));
      }
      Statistics.collect(flat && named != null);
      Statistics.coverage(filled -> filled.check(true).count(count -> count > 20));
    }
  }

  /** A text that another refers to is always compiled and rendered. */
  private static String throughRenderer(
      MessageResolver resolver, Arguments arguments, RenderOptions options) {
    Template reference =
        new Template("${@text}", new Origin("test", Syntax.DICTIONARY, Markup.HTML), 1);
    return Renderer.render(
        new LocalizedTemplate(reference, Language.ENGLISH, Plurals.of(Language.ENGLISH), ""),
        arguments,
        options,
        resolver);
  }

  @Example
  void leavesALongValueToTheRenderer() {
    Template text = Texts.bundle().with("text", "({0})").resolver().onlyTextOf("text", true);
    Writer page = new StringWriter();
    String quotes = "\"".repeat(1000);
    assertThat(text.writeFlat(new NamedValue("arg0", quotes + quotes, null), buffer, page))
        .isFalse();
    assertThat(text.writeFlat(new NamedValue("arg0", quotes, null), buffer, page)).isTrue();
    assertThat(page).hasToString("(" + "&quot;".repeat(1000) + ")");
  }
}
