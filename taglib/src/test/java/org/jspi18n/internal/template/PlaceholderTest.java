package org.jspi18n.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.AbstractList;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholderTest extends FolderTest {
  private final Texts texts = Texts.of(Markup.TEXT);

  private record User(String name, Thread.State state) {
    public String getBroken() {
      throw new IllegalStateException();
    }

    public boolean isActive() {
      return true;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "${a}|${zero}|${no}|${nil}|${absent}; A|0|false||",
        "{a} {{a}} {{ a }} {0} [$0] ${ a }; A A A first first A",
        "{x} {{x}} [$7] {nil}.; {x} {{x}} [$7] .",
        "${nil|d} ${absent|e} ${empty|d} ${zero|d} ${list|none}; d e d 0 none",
        "\\${a} \\{a} C:\\dir $ {a b} {} {a, b}; ${a} {a} C:\\dir $ {a b} {} {a, b}",
        "${big} ${huge}; 1234567 12000000000"
      })
  void fillsVariables(String text, String expected) {
    String html =
        texts.html(
            text, "a", "A", "0", "first", "zero", 0, "no", false, "nil", null, "empty", "", "list",
            List.of(), "big", 1234567, "huge", 1.2e10);
    assertThat(html).isEqualTo(expected);
  }

  @Test
  void apostrophesAreLiteralAndValuesAreNotParsedAgain() {
    assertThat(texts.html("'{a}' ''", "a", "${b}*x*", "b", "no"))
        .isEqualTo("&#39;${b}*x*&#39; &#39;&#39;");
  }

  @Test
  void pathsReachPropertiesButNoClass() {
    User user = new User("Ana", Thread.State.NEW);
    assertThat(
            texts.html(
                "${u.name} {u.active} ${m.u.name} ${e.key} ${l.1}",
                "u",
                user,
                "m",
                Map.of("u", user),
                "e",
                Map.entry("k", 1),
                "l",
                List.of(1, 2)))
        .isEqualTo("Ana true Ana k 2");
    assertThat(
            texts.html(
                "${u.class}${u.Class.name}${u.state.declaringClass}${u.toString}${u.broken}",
                "u",
                user))
        .isEmpty();
    assertThat(log.messages()).singleElement().asString().contains("u.broken");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "en; ${n, number}; 1,234.568",
        "de; {n, number}; 1.234,568",
        "en; ${n, integer}; 1,235",
        "en; ${share, percent}; 26%",
        "en; {digits, ordinal} ${absent, number|none}; 9,999th none",
        "en; ${n, currency, eur}; €1,234.57",
        "en-GB; ${n, currency}; £1,234.57",
        "en; ${n, number, ::compact-short}; 1.2K",
        "en; ${digits, number}; 9,999",
        "en; ${word, number}${word, date}; titletitle",
        "tr; ${word, upper}; TİTLE",
        "en; ${word, upper}; TITLE",
        "en; ${day, date}; Mar 9, 2024",
        "en-GB; ${day, date, short}; 09/03/2024",
        "fr; ${day, date, full}; samedi 9 mars 2024",
        "de; ${instant, datetime, short}; 09.03.24, 23:30",
        "de; ${tokyo, time, short}; 08:30",
        "de; ${legacy, time, short}; 23:30",
        "de; ${calendar, time, short}; 08:30",
        "de; ${clock, time, short}; 07:05",
        "en; ${month, date, ::yMMMM}; March 2024",
        "en; ${day, datetime} ${day, time} ${clock, date}; Mar 9, 2024 2024-03-09 07:05",
        "en; ${old, date, long}; March 9, 1500",
        "aa; ${n, number}; 1,234.568",
        "en; ${far, date}; +999999999-12-31"
      })
  void formats(String language, String text, String expected) {
    Instant instant = Instant.parse("2024-03-09T23:30:00Z");
    ZonedDateTime tokyo = instant.atZone(ZoneId.of("Asia/Tokyo"));
    String html =
        texts
            .in(language)
            .html(
                text,
                "n",
                1234.5678,
                "share",
                0.256,
                "digits",
                "9999",
                "word",
                "title",
                "day",
                LocalDate.of(2024, 3, 9),
                "instant",
                instant,
                "tokyo",
                tokyo,
                "legacy",
                new java.sql.Date(instant.toEpochMilli()),
                "calendar",
                GregorianCalendar.from(tokyo),
                "clock",
                LocalTime.of(7, 5),
                "month",
                YearMonth.of(2024, 3),
                "old",
                LocalDate.of(1500, 3, 9),
                "far",
                LocalDate.MAX);
    assertThat(html).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a ${b",
        "${}",
        "${a b} ${a}",
        "${a, money}",
        "${a, currency, euros}",
        "${a, date, sohrt!}",
        "${a, number, ::nonsense}",
        "{n, plural, one {x}}",
        "{n, plural, other {x}"
      })
  void aMalformedTextPrintsAsTypedWithAWarning(String text) {
    assertThat(texts.html(text, "a", 1)).isEqualTo(text);
    assertThat(log.messages()).singleElement().asString().startsWith("test:1: a malformed text");
  }

  @Test
  void aVariableThatIsNotPassedIsLoggedOnce() {
    String text =
        "${a} ${a} {b} {n, plural, other {x}} ${nil} ${c|d} ${map.absent} {g, select, other {y}}";
    texts.html(text, "nil", null, "map", Map.of());
    Texts.bundle().html("(uid={uid})");
    assertThat(log.messages())
        .map(message -> message.replaceAll("test:1: .* variable (\\w+), .*", "$1"))
        .containsExactly("a", "b", "n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[${list}] ${list|none}; [] none",
        "[${list.0}]; []",
        "{list, plural, one {a} other {b#}}; b",
        "[${val}]; []",
        "[${word}]; []"
      })
  void aValueThatThrowsIsLikeAGetterThatThrows(String text, String expected) {
    List<String> lazy =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            throw new IllegalStateException();
          }

          @Override
          public int size() {
            throw new IllegalStateException();
          }
        };
    Object word =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException();
          }
        };
    assertThat(texts.with("text.other", text).html(text, "list", lazy, "val", lazy, "word", word))
        .isEqualTo(expected);
    assertThat(log.messages())
        .isNotEmpty()
        .allMatch(message -> message.endsWith("threw java.lang.IllegalStateException"));
  }

  @Test
  void referencesShareTheVariables() {
    texts.with("brand", "A&B ${x}").with("self", "[${@text}]");
    assertThat(texts.html("${@brand} {{brand}} ${@self} ${@noSuch}", "x", 1))
        .isEqualTo("A&amp;B 1 A&amp;B 1 [] No such");
    assertThat(texts.html("{{brand}}", "brand", "mine")).isEqualTo("mine");
    assertThat(log.messages()).anyMatch(message -> message.contains("cycle"));
  }

  @Test
  void referencesStopAtDepth16() {
    IntStream.range(0, 30).forEach(i -> texts.with("t" + i, "x${@t" + (i + 1) + "}"));
    assertThat(texts.html("${@t0}")).hasSize(16);
    assertThat(log.messages()).singleElement().asString().contains("depth of 16");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0123456789", "${nothing}"})
  void referencesCannotMultiplyWithoutEnd(String leaf) {
    IntStream.range(0, 12).forEach(i -> texts.with("t" + i, ("${@t" + (i + 1) + "}").repeat(10)));
    assertThat(texts.with("t12", leaf).html("${@t0}").length()).isLessThan(1_048_600);
    assertThat(log.messages()).last().asString().contains("1 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "en; 1; {n, plural, =0 {none} one {# item} other {# items}}; 1 item",
        "en; 1200; {n, plural, =0 {none} one {# item} other {# items}} of {n}; 1,200 items of 1,200",
        "en; 0; {n, plural, =0 {none} other {#}}; none",
        "ru; 22; {n, plural, one {a} few {b} many {c} other {d}}; b",
        "en; 2; {n, plural, offset:1 =1 {{who}} one {{who} and # other} other {x}}; Bo and 1 other",
        "en; 3; {g, select, female {{n, selectordinal, few {her #rd} other {x}}} other {x}}; her 3rd",
        "en; 3; {n, plural, other {${who} ${x|y} {n, number, ::percent} {n, spellout}}}; Bo y 3% three"
      })
  void icuMessages(String language, int n, String text, String expected) {
    assertThat(texts.in(language).html(text, "n", n, "who", "Bo", "g", "female"))
        .isEqualTo(expected);
  }

  @Test
  void aCountThatIsNoNumberPrintsPlainly() {
    assertThat(texts.html("{n, plural, one {# item} other {# items}}", "n", "1,5"))
        .isEqualTo("1,5 items");
  }

  @Test
  void icuMessagesQuoteAsIcuDoes() {
    assertThat(texts.html("{n, plural, other {it's ''#'' '{'a'}' '#' {absent}}}", "n", 2))
        .isEqualTo("it&#39;s &#39;2&#39; {a} # {absent}");
  }
}
