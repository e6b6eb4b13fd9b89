package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotReadTest extends FolderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "fr.po; msgid 'a'; its format",
        "app_fr.arb; {}; its format",
        "fr.xlf; <xliff/>; its format",
        "fr.xml; <xliff version='2.0'/>; its format",
        "it.json; {'a': 'Ciao %{name}', 'b': '%{more}'}; Rails",
        "en.json; {'a': 'no cars | one car | {count} cars'}; vue-i18n",
        "en.json; {'a': 'car | cars'}; vue-i18n",
        "en.json; {'a': 'See @:menu.open'}; vue-i18n",
        "en/app.json; {'a': {'message': 'Hi $USER$'}}; Chrome",
        "en/messages.json; {'a': {'message': 'Hi'}}; Chrome",
        "english.json; {'a': 'b'}; seems to mean a language",
        "MessagesDe.properties; a=b; seems to mean a language",
        "sign_in.properties; a=b; taken for the language id",
        "en.json; {'markup': 'markdown', 'a': '*b*'}; markup is a term here",
        "a.json; {'langs': {'english': {'a': 'b'}}}; not a known tag",
        "a.json; {'en': {'a': 'b'}, 'jp': {'a': 'c'}}; not a known tag"
      })
  void whatIsNotReadSaysSoOnce(String file, String content, String cause) {
    write(file, content.replace('\'', '"'));
    catalog();
    assertThat(log.messages()).singleElement().asString().contains(file, cause);
  }

  @Test
  void ordinaryTextsAreNotTakenForAnotherSyntax() {
    write(
        "en.yml",
        "a: Home | Shop\nb: '{n}%{unit} or 5%{x}'\nc: me@example.org costs $5 or 6$\nmarkup: Markup\n");
    write("tr.yml", "a: '%{rate} indirim'");
    write("errors_en.yml", "gone: {message: Gone, description: It was deleted}");
    assertThat(in("en").text("gone.description")).isEqualTo("It was deleted");
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void aTranslatorsNoteIsNeverTheText() {
    write(
        "en/messages.yml",
        "a: {description: A note, message: Hello}\nb: {description: A note}\nc: {notes: A note, translation: Bye}");
    assertThat(Stream.of("a", "b", "c").map(in("en")::text)).containsExactly("Hello", "", "Bye");
  }

  @Test
  void norIsItInASectionOrAmongPlainTexts() {
    write(
        "en.yml",
        """
        a: A
        b: B
        c: C
        cart: {title: {description: A note, example: x, message: Your cart}}
        save: {comment: A note, value: Save}
        open: {id: open, description: A note, defaultMessage: Open}
        """);
    assertThat(Stream.of("cart.title", "save", "open", "save.comment").map(in("en")::text))
        .containsExactly("Your cart", "Save", "Open", "A note");
  }
}
