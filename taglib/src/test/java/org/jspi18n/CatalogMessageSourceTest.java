package org.jspi18n;

import static java.util.Locale.ENGLISH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspi18n.spring.CatalogMessageSource;
import org.junit.jupiter.api.Test;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.StaticMessageSource;

class CatalogMessageSourceTest {
  private static final String CHOICE = "l''ami {0,choice,1#un|1<{0} <b>amis</b>} &amp; {1}";

  private final Catalog catalog =
      Catalog.builder()
          .build()
          .register(
              Dictionary.builder("site")
                  .put("en", "brand", "A & B")
                  .put("en", "welcome", "To  ${@brand}\n<now>")
                  .put("en", "hi", "Hi ${name}")
                  .put("en", "pears.one", "{0} has a pear")
                  .put("en", "pears.other", "{0} has {1} pears")
                  .put("en", "Size.user.name", "Too short")
                  .put("pt-BR", "brand", "A e B")
                  .build())
          .register(
              Dictionary.builder("old")
                  .asBundle()
                  .put("en", "friends", CHOICE)
                  .put("en", "link", "<a href=\"{0}\">go</a>")
                  .put("en", "plain", "<i>it's</i> &copy;")
                  .put("en", "price", "{0,number,currency}")
                  .build());
  private final CatalogMessageSource source = new CatalogMessageSource(catalog);

  private String message(String code, Object... args) {
    return source.getMessage(code, args, ENGLISH);
  }

  @Test
  void nothingIsEscapedOrStripped() {
    assertThat(message("welcome")).isEqualTo("To  A & B\n<now>");
    assertThat(message("plain")).isEqualTo("<i>it's</i> &copy;");
    assertThat(message("friends", 2, "<&>")).isEqualTo("l'ami 2 <b>amis</b> &amp; <&>");
    assertThat(message("link", "?a&b")).isEqualTo("<a href=\"?a&b\">go</a>");
  }

  @Test
  void withoutArgumentsAPatternIsLeftForItsCallerToFill() {
    assertThat(message("friends")).isEqualTo(CHOICE);
    assertThat(message("hi")).isEqualTo("Hi ${name}");
  }

  @Test
  void theFirstNumberChoosesThePluralAndAMapNamesVariables() {
    assertThat(message("pears", "7", 1)).isEqualTo("7 has a pear");
    assertThat(message("pears", "Ana", "1")).isEqualTo("Ana has a pear");
    assertThat(message("pears", "Ana", 2)).isEqualTo("Ana has 2 pears");
    assertThat(message("hi", Map.of("name", "Ana"))).isEqualTo("Hi Ana");
  }

  @Test
  void localesAreMatchedAsAVisitorsAre() {
    assertThat(source.getMessage("brand", null, Locale.forLanguageTag("pt"))).isEqualTo("A e B");
    assertThat(source.getMessage("brand", null, Locale.JAPAN)).isEqualTo("A & B");
    assertThat(source.getMessage("price", new Object[] {1234}, Locale.JAPAN)).isEqualTo("￥1,234");
  }

  @Test
  void resolvablesServeAsCodesAndArguments() {
    Object[] args = {new DefaultMessageSourceResolvable("brand"), 3};
    String[] codes = {"pears.order", "pears"};
    assertThat(source.getMessage(new DefaultMessageSourceResolvable(codes, args), ENGLISH))
        .isEqualTo("A & B has 3 pears");
  }

  @Test
  void aSectionIsNoMessage() {
    String[] codes = {"Size.order.name", "Size"};
    assertThat(
            source.getMessage(
                new DefaultMessageSourceResolvable(codes, new Object[] {2}, "Wrong size"), ENGLISH))
        .isEqualTo("Wrong size");
  }

  @Test
  void aMissingCodeGoesToTheParentThenTheDefaultThenThrows() {
    StaticMessageSource parent = new StaticMessageSource();
    parent.addMessage("inherited", ENGLISH, "from {0}");
    source.setParentMessageSource(parent);
    assertThat(message("inherited", new DefaultMessageSourceResolvable("brand")))
        .isEqualTo("from A & B");
    assertThat(source.getMessage("gone", new Object[] {1}, "no {0}", ENGLISH)).isEqualTo("no 1");
    assertThat(source.getMessage("gone", null, null, ENGLISH)).isNull();
    assertThatThrownBy(() -> message("gone")).isInstanceOf(NoSuchMessageException.class);
  }

  @Test
  void aChangedCatalogShowsAtOnce() {
    assertThat(message("brand")).isEqualTo("A & B");
    catalog.register(Dictionary.builder("site").put("en", "brand", "C").build());
    assertThat(message("brand")).isEqualTo("C");
  }

  @Test
  void aLookupCanBeWrittenAsABundle() {
    catalog.register(
        Dictionary.builder("db")
            .asBundle()
            .backedBy(List.of("en"), (lang, term) -> term.equals("row") ? CHOICE : null));
    assertThat(catalog.translator("en").html("row", Map.of("0", 2, "1", "<")))
        .isEqualTo("l'ami 2 <b>amis</b> &amp; &lt;");
  }

  @Test
  void outsideAWebappItNeedsACatalog() {
    assertThatThrownBy(() -> new CatalogMessageSource().getMessage("brand", null, ENGLISH))
        .hasMessageContaining("without a Catalog");
  }
}
