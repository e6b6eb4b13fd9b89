package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.testing.Log;
import org.jspi18n.testing.Texts;

/** Holds ICU messages to ICU's own MessageFormat. */
class IcuMessagePropertyTest {
  private static final String[] LANGUAGES = {
    "en", "fr", "ru", "pl", "ar", "cs", "lv", "ja", "cy", "he", "pt-PT", "de-CH"
  };
  private static final String[] KEYS = {"=0", "=1", "=2.5", "zero", "one", "two", "few", "many"};
  private static final String[] PIECES = {
    "a",
    " ",
    "it's",
    "''",
    "'{'",
    "'#'",
    "#",
    "{n}",
    "{m}",
    "{who}",
    "{absent}",
    "{n, number}",
    "{n, number, integer}",
    "{n, number, percent}",
    "{n, number,0.0}",
    "{n, number,#,##0.##}",
    "{x, number, ::.00}",
    "{m, ordinal}",
    "{m, spellout}"
  };
  private static final Number[] NUMBERS = {
    0,
    1,
    2,
    3,
    5,
    11,
    21,
    22,
    101,
    1000,
    1_000_000L,
    -1,
    0.01,
    0.5,
    1.0,
    1.0004,
    1.0005,
    1.04,
    1.2,
    1.5,
    1.96,
    2.5,
    1234.5678
  };

  @Property(seed = "8", tries = 3000)
  void printsWhatIcuPrints(@ForAll Random random) {
    String text = words(random, 2) + argument(random, 0);
    String language = any(random, LANGUAGES);
    Map<String, Object> values =
        Map.of(
            "n",
            any(random, NUMBERS),
            "m",
            random.nextInt(30),
            "x",
            2.5,
            "who",
            any(random, new String[] {"she", "he"}));
    try (Log unused = new Log()) {
      assertThat(Texts.of(Markup.TEXT).in(language).print(text, values, Escape.NONE))
          .as("%s in %s with %s", text, language, values)
          .isEqualTo(new MessageFormat(text, ULocale.forLanguageTag(language)).format(values));
    }
  }

  private static String argument(Random random, int depth) {
    String head =
        any(
            random,
            new String[] {
              "n, plural,",
              "n, plural,",
              "n, plural, offset:1",
              "m, plural,",
              "m, selectordinal,",
              "who, select,"
            });
    StringBuilder argument = new StringBuilder("{" + head);
    for (String key : head.endsWith("select,") ? new String[] {"she"} : KEYS) {
      if (random.nextInt(key.startsWith("=") ? 4 : 1) == 0) {
        argument
            .append(' ')
            .append(key)
            .append(" {")
            .append(key)
            .append(words(random, 2))
            .append('}');
      }
    }
    return argument + " other {" + words(random, depth) + "}}";
  }

  private static String words(Random random, int depth) {
    StringBuilder words = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      words
          .append(
              depth < 2 && random.nextInt(6) == 0
                  ? argument(random, depth + 1)
                  : any(random, PIECES))
          .append('.');
    }
    return words.toString();
  }

  private static <T> T any(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
