package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.MessageFormat;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundleTextTest extends FolderTest {
  private static String print(String text, String language, Object... args) {
    Arguments arguments =
        new Arguments(null, null, null, args, List.of(), null, null, ZoneId::systemDefault);
    return Texts.bundle().in(language).print(text, arguments, RenderOptions.of(Escape.NONE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{0} {1} {2} {3} {4} {9} {9,number}",
        "{0,number} {0,number,integer} {0,number,percent} {0,number,#,##0.0#}",
        "{0,number,currency}",
        "{1,date} {1,date,long} {1,time,short} {1,date,dd 'de' MMMM}",
        "it''s '{'{2}'}' }",
        "${0} C:\\{2} [$0]",
        "{0,choice,0#none|1#one|1<{0,number,integer} of {2}}",
        "{0,choice,-∞<low|1234.5#it''s|1234.5<high}",
        "{0,choice,0#a|5#{0,choice,0#b|9#c}}",
        "{0, number, integer} {0,choice,0#x|2#it''''s {2}}",
        "{8,choice,0#a|1#b}"
      })
  void printsWhatMessageFormatPrints(String text) {
    Object[] args = {1234.5, new Date(1_700_000_000_000L), "word", null, LocalDate.of(2024, 3, 9)};
    for (String language : List.of("en-US", "de-DE", "ar-EG")) {
      // MessageFormat cannot take a nested choice without quotes.
      String pattern = text.replace("5#{0,choice,0#b|9#c}", "5#c");
      assertThat(print(text, language, args))
          .isEqualTo(new MessageFormat(pattern, Locale.forLanguageTag(language)).format(args));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "l'ami {0}; l'ami 2",
        "'{0}'; '2'",
        "it''s '{'x'}'; it''s '{'x'}'",
        "{0,choice,1#l'un|2#l'autre}; l'autre",
        "{0,choice,1#a|2#<b>{0}</b> #1}; 2 #1",
        "{{text}} {0}; {{text}} 2"
      })
  void aLoneApostropheIsLiteral(String text, String expected) {
    assertThat(print(text, "en", 2)).isEqualTo(expected);
  }

  @Test
  void withNoArgumentsNothingIsFormattedAsInJstl() {
    assertThat(Texts.bundle().html("it''s {0,number} for ${who}", "who", "Bo"))
        .isEqualTo("it''s {0,number} for Bo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{0", "{0) {1}", "{0,money}", "{0,choice,a}", "{0,choice}"})
  void aMalformedTextPrintsAsTyped(String text) {
    assertThat(print(text, "en", 2)).isEqualTo(text);
    assertThat(log.messages()).hasSize(1);
  }
}
