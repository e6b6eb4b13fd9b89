package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.testing.Allocation;
import org.jspi18n.testing.Log;
import org.jspi18n.testing.Texts;

class ParserPropertyTest {
  private static final String[] PIECES = {
    "${",
    "{",
    "}",
    "{{",
    "}}",
    "[$",
    "]",
    "[",
    "(",
    ")",
    "a",
    "0",
    "@",
    ",",
    "|",
    "'",
    "''",
    "\\",
    " ",
    "\n",
    "#",
    "<",
    ">",
    "</",
    "<a>",
    "</a>",
    "*",
    "_",
    "~",
    "`",
    "- ",
    "> ",
    "&",
    ";",
    ".",
    "=",
    "\"",
    "{n, plural, other {",
    "{n, select, ",
    "{0,choice,0#",
    "{0,number,",
    "${a, date, ",
    "::",
    "offset:1",
    "\ufdd0",
    "\ufdd1",
    "\ud800",
    "<script>",
    "<!--",
    "{a}",
    "${@text}"
  };

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(PIECES).list().ofMaxSize(14).map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<String> units() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 6000)
  void noTextThrows(
      @ForAll("texts") String text,
      @ForAll Syntax syntax,
      @ForAll Markup markup,
      @ForAll Escape escape) {
    try (Log log = new Log()) {
      String printed =
          new Texts(syntax, markup).print(text, Map.of("a", "x", "0", 1, "n", 2), escape);
      String problem =
          CompiledTemplate.compile(text, syntax, markup, CompiledTemplate.WHOLE).problem();
      if (problem != null) {
        assertThat(printed).isEqualTo(escape.fromHtml(markup.literal(text).source()));
        assertThat(log.messages()).hasSize(1);
      }
    }
  }

  /** Work is counted in bytes allocated, which unlike time does not depend on the machine. */
  @Property(seed = "2", tries = 600)
  void workGrowsLinearly(
      @ForAll("units") String unit,
      @ForAll("texts") String ending,
      @ForAll Syntax syntax,
      @ForAll Markup markup) {
    String small = unit.repeat(200) + ending;
    String large = unit.repeat(3200) + ending;
    allocated(small, syntax, markup);
    // Sixteen times the text: linear work is 16 times as much, and quadratic work 256 times.
    assertThat(allocated(large, syntax, markup))
        .isLessThan(48 * (allocated(small, syntax, markup) + 64L * small.length()));
  }

  private static long allocated(String text, Syntax syntax, Markup markup) {
    long before = Allocation.ofThisThread();
    CompiledTemplate.compile(text, syntax, markup, CompiledTemplate.WHOLE);
    return Allocation.ofThisThread() - before;
  }
}
