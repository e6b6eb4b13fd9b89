package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspi18n.Catalog;
import org.jspi18n.Dictionary;
import org.jspi18n.Message;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionsAndPartsTest extends FolderTest {
  private static List<String> parts(String text, Object term, Object... values) {
    return Texts.of(Markup.TEXT)
        .with("t", text)
        .resolver()
        .parts(term, Arguments.of(Texts.values(values)), RenderOptions.HTML);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "a | ${v} | c¦[a, x|y, c]",
        "a || c |¦[a, , c]",
        "${gone|none} | b¦[none, b]",
        "only¦[only]",
        "{n, plural, one {a|b} other {a|b|c}}¦[a, b]"
      })
  void partsAreWhatALabelsPartPicksFrom(String text, String expected) {
    assertThat(parts(text, "t", "v", "x|y", "n", 1)).hasToString(expected);
  }

  @Test
  void anyTermHasParts() {
    assertThat(parts("a|${v}", Message.of("t", Map.of("v", "b")))).containsExactly("a", "b");
    assertThat(parts("", "Yes or | no")).containsExactly("Yes or", "no");
    assertThat(parts("", null)).isEmpty();
    assertThat(parts("a|".repeat(100), "t")).hasSize(100);
    assertThat(parts("", "a b|".repeat(5000))).as("a visitor's term").hasSize(64);
  }

  @Test
  void aSectionInAnotherLetterCaseIsTakenWithOneWarning() {
    write("en.yml", "{title: Top, info: {title: Info, myCart: {title: Cart}}}");
    Catalog catalog = catalog();
    for (int i = 0; i < 2; i++) {
      assertThat(catalog.translator("en").section("INFO").text("title")).isEqualTo("Info");
    }
    assertThat(log.messages()).singleElement().asString().contains("\"INFO\"", "\"info\"");
    assertThat(catalog.translator("en").section("Info.mycart").text("title")).isEqualTo("Cart");
  }

  @Test
  void aSectionThatMayExistAsTypedStays() {
    write("shop_en.yml", "{title: Top, cart: {title: Small, only: Small}, Cart: {title: Big}}");
    write("help_en.yml", "{TIPS: {title: Help}}");
    write("shop/en.yml", "{tips: {title: Shop}, page: {title: File}}");
    Catalog catalog = catalog();
    assertThat(catalog.translator("en").section("Cart").text("title")).isEqualTo("Big");
    assertThat(catalog.translator("en").section("car").text("title")).isEqualTo("Top");
    assertThat(catalog.translator("en").use("shop").section("TIPS").text("help:title"))
        .isEqualTo("Help");
    catalog.register(
        Dictionary.builder("cms")
            .backedBy(List.of("en"), (lang, term) -> term.equals("Page.title") ? "Stored" : null));
    assertThat(catalog.translator("en").section("Page").text("title")).isEqualTo("Stored");
    assertThat(log.messages()).isEmpty();
  }
}
