package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspi18n.Translator;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a test says "as i18next", its expected values are what i18next 26 printed. */
class I18nextTest extends FolderTest {
  @BeforeEach
  void writeFiles() {
    write(
        "en/app.yml",
        """
        box_zero: no boxes
        box_one: '{{count}} box'
        box_other: '{{count}} boxes'
        friend: a friend
        friend_male: a boyfriend
        friend_male_other: '{{count}} boyfriends'
        friend_other: '{{count}} friends'
        place_ordinal_one: '{{count}}st'
        place_ordinal_two: '{{count}}nd'
        place_ordinal_other: '{{count}}th'
        load: '$t(box, {"count": {{a}} }) for $t(friend, {"count": 2, "context": "male"}) ({{a}})'
        inherit: 'Take $t(box), $t(zoo:brand)'
        state: '$t(states.{{code}})'
        states: {open: Open}
        fee: 'Pay ${{sum}} to {{- name}}, {{-name}}'
        old: one file
        old_plural: '{{count}} files'
        reason: Reason
        reason_other: Another reason
        order_form: Order form
        manual: Call $t(key) or $t( in a script
        """);
    write("en/zoo.yml", "brand: Acme");
    write(
        "ru/app.yml",
        "box_one: '{{count}} коробка'\nbox_few: '{{count}} коробки'\nonly_other: '{{count}} штук'");
  }

  private static Map<String, Object> values(String pairs) {
    return Texts.values((Object[]) pairs.split("[= ]", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en | box | count=0 | no boxes",
        "en | box | count=1 | 1 box",
        "en | box | count=1.5 | 1.5 boxes",
        "ru | box | count=21 | 21 коробка",
        "ru | box | count=3 | 3 коробки",
        "ru | box | count=5 | 5 boxes",
        "en | box_other | count=1 | 1 boxes",
        "en | friend | context=male | a boyfriend",
        "en | friend | context=male count=1 | a boyfriend",
        "en | friend | context=male count=2 | 2 boyfriends",
        "en | friend | context=cat count=2 | 2 friends",
        "en | friend | count=1 | a friend",
        "en | place | count=22 ordinal=true | 22nd",
        "en | place | count=11 ordinal=true | 11th",
        "en | load | a=1 | 1 box for 2 boyfriends (1)",
        "en | inherit | count=2 | Take 2 boxes, Acme",
        "en | state | code=open | Open",
        "en | fee | sum=5 name=Al | Pay $5 to Al, Al"
      })
  void suffixesAndNestingAreAsI18next(String lang, String term, String values, String expected) {
    assertThat(in(lang).fallbackLang("en").text(term, values(values))).isEqualTo(expected);
    assertThat(log.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en | box | val=2 | 2 boxes",
        "en | old | count=2 | 2 files",
        "ru | only | count=5 | 5 штук"
      })
  void whereI18nextHasNoTextThereIsOne(String lang, String term, String values, String expected) {
    assertThat(in(lang).text(term, values(values))).isEqualTo(expected);
  }

  /** The expected values are those of i18next 20. */
  @ParameterizedTest
  @CsvSource({
    "ru, 3, 21, 0",
    "ru, 3, 3, 1",
    "pl, 3, 21, 2",
    "cs, 3, 5, 2",
    "ar, 6, 11, 4",
    "sl, 4, 5, 0",
    "ja, 1, 1, 0"
  })
  void numberedPluralsAreRead(String lang, int forms, int count, String expected) {
    write(
        lang + "/old.yml",
        IntStream.range(0, forms)
            .mapToObj(i -> "n_" + i + ": " + i + "\n")
            .collect(Collectors.joining()));
    assertThat(in(lang).text("n", Map.of("count", count))).isEqualTo(expected);
  }

  @Test
  void numberedTermsThatAreNoWholeSetAreNoPlurals() {
    write("ja/steps.yml", "step: Step\nstep_0: First\nstep_1: Second");
    assertThat(in("ja").text("step", Map.of("count", 1))).isEqualTo("Step");
  }

  @Test
  void readsItemsOfListsDefaultsAndChainedFormats() {
    write(
        "en/more.yml",
        """
        steps: [a, b, c]
        greet: '$t(nope, {"defaultValue": "Hi {{name}}"})'
        chain: '{{n, number, uppercase}}'
        """);
    Translator english = in("en");
    assertThat(
            Stream.of("steps.2", "greet", "chain")
                .map(term -> english.text(term, Map.of("name", "Al", "n", 1234))))
        .containsExactly("c", "Hi Al", "1,234");
    assertThat(english.has("steps.3")).isFalse();
  }

  @Test
  void aPluralWithoutItsCountSaysWhatIsMissing() {
    in("en").text("box");
    assertThat(log.messages()).singleElement().asString().contains("give the label a count");
  }

  @Test
  void aScriptGetsNoVariantsThatWouldHideTheReadersOwnText() {
    write("en/s.yml", "s: {cat_one: cat, cat_other: cats, cat_food: food, dog_male: he}");
    write("tr/s.yml", "s: {cat: kedi}");
    Language turkish = Language.parse("tr");
    assertThat(engine("i18n.defaultLang", "en").snapshot().resolver(turkish, turkish).json("s"))
        .isEqualTo("{'cat':'kedi','cat_food':'food','dog_male':'he'}".replace('\'', '"'));
  }

  @Test
  void ordinaryUnderscoresAndDollarsMeanNothing() {
    write("m_en.properties", "file=File\nfile_other=Another\nnest=$t(file)");
    Translator english = in("en");
    assertThat(
            List.of(
                english.text("reason", Map.of("val", 2)),
                english.text("order"),
                english.text("manual"),
                english.text("file", Map.of("count", 2)),
                english.text("nest")))
        .containsExactly("Reason", "Order", "Call $t(key) or $t( in a script", "File", "$t(file)");
    assertThat(Stream.of("order", "box", "place").map(english::has))
        .containsExactly(false, true, true);
  }

  @Test
  void aValueIsEscapedAndNeverParsed() {
    assertThat(in("en").html("fee", Map.of("sum", "$t(zoo:brand)", "name", "<b>")))
        .isEqualTo("Pay $$t(zoo:brand) to &lt;b&gt;, &lt;b&gt;");
    write("en/more.yml", "a: '$t(b, {\"x\": \"<{{v}}>\"})'\nb: '{{x}} {{y}}'\nloop: x$t(loop)");
    assertThat(in("en").html("a", Map.of("v", "\", \"y\": \"", "y", "Y")))
        .matches("&lt;.*y.*&gt; Y");
    assertThat(in("en").text("loop")).isEqualTo("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en | number(minimumFractionDigits: 2) | 2.5 | 2.50",
        "en | number(maximumFractionDigits: 0) | 2.5 | 3",
        "de | number(useGrouping: false) | 1234.5678 | 1234,568",
        "en | number(style: percent) | 0.125 | 13%",
        "en | number(notation: compact) | 1234.5678 | 1.2K",
        "en | number(maximumSignificantDigits: 3) | 1234.5678 | 1,230",
        "en | number(style: unit; unit: megabyte; unitDisplay: long) | 2.5 | 2.5 megabytes",
        "en | currency(USD) | 0.125 | $0.13",
        "de | currency(currency: EUR; currencyDisplay: name) | 1 | 1,00 Euro",
        "en | currency(currency: USD; currencySign: accounting) | -1 | ($1.00)",
        "en | relativetime(quarter) | -1 | 1 quarter ago",
        "en | relativetime(numeric: auto) | 1 | tomorrow",
        "en | datetime | date | 12/20/2012",
        "de | datetime(dateStyle: long) | date | 20. Dezember 2012",
        "en | datetime(weekday: long; month: short; day: numeric) | date | Thursday, Dec 20",
        "en | datetime(hour: 2-digit; minute: 2-digit) | date | 03:00 AM",
        "en | datetime(timeStyle: short; hour12: false) | date | 03:00",
        "en | datetime(timeStyle: short; timeZone: Asia/Tokyo) | date | 12:00 PM",
        "en | list | list | a, b, and c",
        "de | list(type: disjunction) | list | a, b oder c",
        "en | bytes | 12 | 12"
      })
  void formatsAreAsI18next(String lang, String format, String value, String expected) {
    Object typed =
        switch (value) {
          case "date" -> Instant.parse("2012-12-20T03:00:00Z").atZone(ZoneId.of("UTC"));
          case "list" -> List.of("a", "b", "c");
          default -> value;
        };
    assertThat(Texts.of(Markup.TEXT).in(lang).html("{{v, " + format + "}}", "v", typed))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "currency(euro)",
        "number(style: unit)",
        "datetime(month: big)",
        "datetime(timeZone: Mars)",
        "number(minimumFractionDigits: 3; maximumFractionDigits: 1)"
      })
  void aBadOptionMakesAMalformedText(String format) {
    assertThat(Texts.of(Markup.TEXT).html("{{v, " + format + "}}", "v", 1))
        .isEqualTo("{{v, " + format + "}}");
    assertThat(log.messages()).singleElement().asString().contains("malformed");
  }

  @Test
  void aSectionAsJsonKeepsItsShapeAndPlaceholders() {
    write(
        "en/s.yml",
        "s: {a: A, b: {c: '{{x}} </script>', 2..4: R}, d: [x, y], e: E, e.f: F, Go. On: G, n_zero: Z, n_other: O}");
    write("de/s.yml", "s: {a: '', e: \"\\\"Ä\\n\", n_other: D}");
    Language german = Language.parse("de");
    assertThat(engine("i18n.defaultLang", "en").snapshot().resolver(german, german).json("s"))
        .isEqualTo(
            "{'a':'A','e':'~0022Ä~000a','n_other':'D','b':{'c':'{{x}} ~003c/script~003e','2..4':'R'},'d':['x','y'],'e.f':'F','Go. On':'G'}"
                .replace('\'', '"')
                .replace("~", "\\u"));
  }
}
