package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspi18n.Translator;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.testing.Allocation;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest extends FolderTest {
  @Test
  void yamlHasEveryEscapeAndOnlyInDoubleQuotes() {
    write(
        "en.yml",
        "a: \"x\\/y\\\tz\\\\/\\L\\P\\_\\x41\"\nb: 'x\\/y'\nc: x\\/y\n\"d\\/\": ! '% of all'\n");
    assertThat(Stream.of("a", "b", "c", "d/").map(in("en")::text))
        .containsExactly("x/y\tz\\/\u2028\u2029\u00a0A", "x\\/y", "x\\/y", "% of all");
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void yamlThatIsValidButHardlyMeantIsAnnounced() {
    write("en.yml", "a: ! Careful\nmenu:\n  open:\u00a0Open\nnote: Note:\u00a0this\n");
    assertThat(in("en").text("a")).isEqualTo("Careful");
    assertThat(log.messages())
        .satisfiesExactly(
            first -> assertThat(first).contains("en.yml:1", "lone !"),
            second -> assertThat(second).contains("en.yml:3", "no-break space"));
  }

  @ParameterizedTest
  @CsvSource({
    "a:~x, 1",
    "a:~x/b: y, 1",
    "a: x/b:~y/c: z, 2",
    "a: x/b:~y, 2",
    "m:/  a:~x/  b: y, 2",
    "m:/  a: x/  b:~y//n: z, 3"
  })
  void aNoBreakSpaceAfterAColonIsNamed(String yaml, int line) {
    write("en.yml", yaml.replace('~', '\u00a0').replace('/', '\n'));
    assertThatThrownBy(this::catalog)
        .hasMessageContainingAll("en.yml:" + line + ":", "no-break space");
  }

  @Test
  void anEmptyListIsAnEmptyExport() {
    write("fr.json", "[]");
    write("shop.json", "{\"de\": [], \"en\": {\"a\": \"b\"}}");
    assertThat(catalog().languages()).containsExactlyInAnyOrder("fr", "de", "en");
  }

  @Test
  void aLibrarysOwnLimitsDoNotApply() {
    String words = "abc \ud83d\ude00.\n".repeat(500_000);
    write("a_en.yml", "a: |\n" + words.indent(1) + "b: {" + keys(30_000) + "}");
    write("c_en.json", "{\"c\": \"" + "x".repeat(21_000_000) + "\"}");
    assertThat(DictionaryLoader.read(locations(), null).files().stream().map(DictionaryFile::size))
        .containsExactly(30_001, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b: %s", "b: '%s'", "b: \"%s\"", "b: |-\n  %s", "# %1$s\nb: %1$s"})
  void aVeryLongYamlLineIsReadAtACostInProportion(String line) {
    String word = "w\ud83d\ude00".repeat(500_000);
    write("en.yml", "a: x\n" + line.formatted(word) + "\nc: y\n");
    long before = Allocation.ofThisThread();
    Translator english = in("en");
    // SnakeYAML's own reader copies 2 GB for this line.
    assertThat(Allocation.ofThisThread() - before).isLessThan(400_000_000);
    assertThat(english.text("b") + english.text("c")).isEqualTo(word + "y");
  }

  @Test
  void aLongSectionCountsForEachTermInIt() {
    write("en.json", "{\"" + "k.".repeat(20_000) + "z\": {" + keys(10) + "}}");
    assertThat(in("en").text("k.".repeat(20_000) + "z.k9")).isEqualTo("v");
    write("en.json", "{\"" + "k".repeat(40_000) + "\": {" + keys(9_000) + "}}");
    assertThatThrownBy(this::catalog)
        .hasMessageContainingAll("en.json:1:2", "50,000,000 characters");
  }

  private List<NamedLocation> locations() {
    return List.of(new NamedLocation("folder", new FolderLocation(folder)));
  }

  private static String keys(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "\"k" + i + "\": \"v\"")
        .collect(Collectors.joining(", "));
  }
}
