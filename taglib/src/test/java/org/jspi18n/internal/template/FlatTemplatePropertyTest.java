package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspi18n.testing.Log;
import org.jspi18n.testing.Texts;

class FlatTemplatePropertyTest {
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
    return Arbitraries.<Object>of("", "<'x'>", "javascript:x", "106;", 1234, List.of("a", "b"))
        .injectNull(0.1);
  }

  /** A label that names a markup always takes the renderer. */
  @Property(seed = "7", tries = 4000)
  void printsWhatTheRendererPrints(
      @ForAll("texts") String text,
      @ForAll Syntax syntax,
      @ForAll Markup markup,
      @ForAll("values") Object value) {
    Texts texts = new Texts(syntax, markup);
    Arguments arguments = Arguments.of(Texts.values("v", value, "0", value));
    try (Log unused = new Log()) {
      assertThat(texts.print(text, arguments, RenderOptions.HTML))
          .isEqualTo(texts.print(text, arguments, RenderOptions.HTML.withMarkup(markup)));
    }
  }
}
