package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.testing.Log;
import org.jspi18n.testing.Texts;

class ShortcutPropertyTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            " ",
            "&",
            "'",
            "''",
            "<",
            "<b>",
            "</b>",
            "<a href='",
            "'>",
            "<script>",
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
        .ofMaxSize(6)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<Object> values() {
    return Arbitraries.<Object>of("", "<'x'>", "javascript:x", 1234, List.of("a", "b"))
        .injectNull(0.1);
  }

  @Property(seed = "7", tries = 5000)
  void writingGivesWhatRenderingGives(
      @ForAll("texts") String text,
      @ForAll Syntax syntax,
      @ForAll Markup markup,
      @ForAll("values") Object value,
      @ForAll boolean chooses)
      throws IOException {
    MessageResolver resolver =
        new Texts(syntax, markup).with("text", text).with("text.other", "variant").resolver();
    MessageArguments label = MessageArguments.of(Texts.values("v", value, "0", value), Escape.HTML);
    label.val(chooses ? 2 : null);
    StringWriter written = new StringWriter();
    try (Log unused = new Log()) {
      resolver.write("text", label, written);
      assertThat(written).hasToString(resolver.print("text", label));
    }
  }
}
