package org.jspi18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;

/** The examples of docs/java.md. */
class JavaGuideTest extends FolderTest {
  @Test
  void inAMail() {
    write(
        "mail_fr.yml", "mail.subject: ['Un message pour ${name}', '${val} messages pour ${name}']");
    Catalog catalog = Catalog.builder().folder(folder).defaultLang("en").build();
    Translator french = catalog.translator("fr-CA");
    String subject = french.text("mail.subject", Map.of("name", "Zoé", "val", 2));
    assertThat(subject).isEqualTo("2 messages pour Zoé");
  }

  @Test
  void beforeTheLanguageIsKnown() {
    write("shop_fr.yml", "{stock.low: 'Plus que ${val} ${item}', item.chairs: chaises}");
    Message notice = Message.of("stock.low", Map.of("val", 2, "item", Message.of("item.chairs")));
    assertThat(in("fr").text(notice)).isEqualTo("Plus que 2 chaises");
  }

  @Test
  void aDictionaryInCode() {
    Catalog catalog = catalog();
    Dictionary stock =
        Dictionary.builder("stock")
            .put("en", "title", "In stock")
            .put("en", "left", values -> values.get("n").equals(0) ? "Sold out" : "${n} left")
            .build();
    catalog.register(stock);
    assertThat(Stream.of(0, 2).map(n -> catalog.translator("en").text("left", Map.of("n", n))))
        .containsExactly("Sold out", "2 left");
  }

  @Test
  void yourOwnStoreAndMissingTerms() {
    Catalog catalog = catalog();
    Map<String, String> rows = Map.of("en/title", "Stored", "fr/title", "Stocké");
    Dictionary stored =
        Dictionary.builder("cms")
            .backedBy(List.of("en", "fr"), (lang, term) -> rows.get(lang + "/" + term));
    catalog.register(stored);
    catalog.onMissing((term, lang) -> "[" + lang + ": " + term + "]");
    assertThat(Stream.of("title", "gone").map(catalog.translator("fr")::text))
        .containsExactly("Stocké", "[fr: gone]");
  }
}
