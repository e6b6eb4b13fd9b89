package org.jspi18n.tools.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole files before and after. In a table's cell, ⏎ is a line end. */
class DictionaryEditorTest extends EditorFolderTest {
  /** Each change is {@code term=text}, {@code term=item|item}, or a bare term to remove. */
  private void change(String tag, String changes) throws IOException {
    DictionaryEditor editor = open();
    for (String change : changes.split(";", -1)) {
      String[] sides = change.split("=", 2);
      set(
          editor,
          tag,
          sides[0],
          sides.length == 1 ? List.of() : List.of(lines(sides[1]).split("\\|", -1)));
    }
    save(editor);
  }

  private static String lines(String cell) {
    return cell.replace('⏎', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          shop_fr.json => {"a":"A"} => b=B => {"a":"A","b":"B"}
          shop_fr.json => { "a": 1.10 } => b=B => { "a": 1.10, "b": "B" }
          shop_fr.json => {} => b=B => {⏎  "b": "B"⏎}
          shop_fr.json => []⏎ => b=B => {⏎  "b": "B"⏎}⏎
          shop_fr.json => // none yet => b=B => // none yet⏎{⏎  "b": "B"⏎}⏎
          shop_fr.json => {⏎    "a":   "A" // ours⏎} => b=B => {⏎    "a":   "A", // ours⏎    "b": "B"⏎}
          shop_fr.json => {⏎ "a" : "A",⏎} => b=B => {⏎ "a" : "A",⏎ "b" : "B",⏎}
          shop_fr.json => {"a":  "A" /* kept */, "b": null} => a=New;b=B => {"a":  "New" /* kept */, "b": "B"}
          shop_fr.json => {"a": "1", "c": "3", "d": "4"} => e=5;b=2;A=0 => {"A": "0", "a": "1", "b": "2", "c": "3", "d": "4", "e": "5"}
          shop_fr.json => {⏎  "m": {⏎    "a": "A"⏎  }⏎} => m.b=B;n.c=C => {⏎  "m": {⏎    "a": "A",⏎    "b": "B"⏎  },⏎  "n": {⏎    "c": "C"⏎  }⏎}
          shop_fr.json => {"m.a": "A"} => n.c=C;n.one=1;x.one=1;x.other=2 => {"m.a": "A", "n.c": "C", "n.one": "1", "x": {"one": "1", "other": "2"}}
          shop_fr.json => {"m": {"a": "A"}} => m.a.b=B;It is. Or not=C => {"m": {"a": "A", "a.b": "B"}, "It is. Or not": "C"}
          shop_fr.json => {"m": {"a": {"b": "B"}}} => m.a=A => {"m": {"a": {"b": "B"}}, "m.a": "A"}
          shop_fr.json => {"x.one": "1", "x.other": "9"} => x.many=5 => {"x.one": "1", "x.many": "5", "x.other": "9"}
          shop_fr.json => {"x_one": "1", "x_other": "9"} => x_many=5 => {"x_one": "1", "x_many": "5", "x_other": "9"}
          shop_fr.json => {"x": {"one": "1", "two": "2", "other": "9"}} => x.two;x.many=5 => {"x": {"one": "1", "many": "5", "other": "9"}}
          shop_fr.json => {"x": "X"} => x;x.one=1;x.other=9 => {"x": {"one": "1", "other": "9"}}
          shop_fr.json => {"x": {"one": "1", "other": "9"}} => x.one;x.other;x=X => {"x": "X"}
          shop_fr.json => {"x": [ "1",  "9" ], "y": "Y"} => x=A|B;y=C|D => {"x": [ "A",  "B" ], "y": ["C", "D"]}
          shop_fr.json => {⏎  "a": "A",⏎  "b": "B"⏎} => b => {⏎  "a": "A"⏎}
          shop_fr.json => {"a": "\\u00C9t\\u00E9 \\/"} => b=à "/" => {"a": "\\u00C9t\\u00E9 \\/", "b": "\\u00E0 \\"\\/\\""}
          shop.json => {"hey": {"en": "Hi"}} => hey=Salut;a.b=B => {"hey": {"en": "Hi", "fr": "Salut"}, "a.b": {"fr": "B"}}
          shop.json => {"terms": {"x": {"en": {"one": "1", "other": "9"}}}} => x.other=8 => {"terms": {"x": {"en": {"one": "1", "other": "9"}, "fr": {"other": "8"}}}}
          shop.json => {"$schema": "x", "langs": {"en": {"a": "A"}}} => a=B => {"$schema": "x", "langs": {"en": {"a": "A"}, "fr": {"a": "B"}}}
          shop.json => {"en": {"z": "Z", "y": "Y", "x": "X"}, "FR": {"y": "2"}} => x=3;z=1 => {"en": {"z": "Z", "y": "Y", "x": "X"}, "FR": {"z": "1", "y": "2", "x": "3"}}
          shop_fr.yml => a:   A  # ours⏎ => b=Note: cash;c=no;d=Il l'a => a:   A  # ours⏎b: "Note: cash"⏎c: "no"⏎d: Il l'a⏎
          shop_fr.yml => a: 'A'⏎b: |⏎  Long⏎⏎c:⏎ => a=l'a;b=Two⏎lines;c=C => a: 'l''a'⏎b: "Two\\nlines"⏎⏎c: 'C'⏎
          shop_fr.yml => fr:⏎    m:⏎        a: 😀 A⏎ => m.b=B;p.c=C => fr:⏎    m:⏎        a: 😀 A⏎        b: B⏎    p:⏎        c: C⏎
          shop_fr.yml => x: {one: A, other: B} => x.many=a, b;z.other=C => x: {one: A, many: "a, b", other: B}⏎z: {other: C}
          shop_fr.yml => ---⏎ => a=A => ---⏎a: A⏎
          shop.yml => en: &en⏎  a: A⏎fr:⏎  <<: *en⏎ => a=B => en: &en⏎  a: A⏎fr:⏎  a: B⏎  <<: *en⏎
          shop_fr.properties => a = A\\⏎   B⏎# end⏎ => a= é;b c=x:y => a = \\ \\u00E9⏎b\\ c = x:y⏎# end⏎
          shop_fr.properties => a=é\\: => b=à: => a=é\\:⏎b=à\\:
          shop_fr.properties => a=A\\ => b=B => a=A\\⏎⏎b=B
          shop_fr.properties => `# Licence⏎b=B⏎c=C⏎d=D⏎` => a=A => `# Licence⏎a=A⏎b=B⏎c=C⏎d=D⏎`
          shop_fr.properties => `# Licence⏎⏎# About b⏎b=B⏎c=C⏎d=D` => a=A => `# Licence⏎⏎a=A⏎# About b⏎b=B⏎c=C⏎d=D`
          shop_fr.xml => <properties>⏎ <entry key="a"><![CDATA[</entry>]]></entry>⏎ <entry key="c"/>⏎</properties> => c=<é>;b=B => <properties>⏎ <entry key="a"><![CDATA[</entry>]]></entry>⏎ <entry key="c">&lt;é&gt;</entry>⏎ <entry key="b">B</entry>⏎</properties>
          """)
  void writesAsTheFileDoes(String name, String before, String changes, String after)
      throws IOException {
    Path file = write(name, lines(before));
    change("fr", changes);
    assertThat(Files.readString(file)).isEqualTo(lines(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          shop/en.json => {⏎    "m": {⏎        "a": "A"⏎    }⏎} => shop/pt-BR.json => {⏎    "m": {⏎        "a": "É"⏎    }⏎}⏎
          en_US/shop.yml => en_US:⏎  m.a: "A" => pt_BR/shop.yml => pt_BR:⏎  m.a: "É"⏎
          shop.en-us.json => {"id": "shop", "markup": "html", "langs": {"en-us": {"m.a": "A"}}} => shop.pt-br.json => {⏎  "id": "shop",⏎  "markup": "html",⏎  "langs": {⏎    "pt-br": {"m.a": "É"}⏎  }⏎}⏎
          en/shop_en.json => {"m.a": "A"} => pt-BR/shop_pt-BR.json => {⏎  "m.a": "É"⏎}⏎
          shop.properties => m.a : A => shop_pt_BR.properties => m.a : \\u00C9⏎
          shop_de.properties => m.a=Ä => shop_pt_BR.properties => m.a=É⏎
          """)
  void makesANewLanguagesFileAfterItsSiblings(
      String sibling, String text, String name, String expected) throws IOException {
    write(sibling, lines(text));
    change("pt-BR", "m.a=É");
    assertThat(Files.readString(folder.resolve(name))).isEqualTo(lines(expected));
  }

  @Test
  void aNewTextGoesWhereAnotherLanguageHasIt() throws IOException {
    write("shop.properties", "top=1\nmiddle=2\nbottom=3\nlast=4\n");
    Path file = write("shop_fr.properties", "top=A\r\n\r\nlast=D\r\n");
    change("fr", "bottom=C;middle=B");
    assertThat(Files.readString(file)).isEqualTo("top=A\r\nmiddle=B\r\nbottom=C\r\n\r\nlast=D\r\n");
  }

  @Test
  void aLatin1BundleStaysLatin1() throws IOException {
    Path file = write("shop_fr.properties", "a=été\n".getBytes(StandardCharsets.ISO_8859_1));
    change("fr", "b=à 5 €");
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .isEqualTo("a=été\nb=à 5 \\u20AC\n");
  }

  @Test
  void theSameTextChangesNothing() throws IOException {
    write("shop_fr.json", "{\"a\": \"\\u0041\"}");
    DictionaryEditor editor = open();
    set(editor, "fr", "a", List.of("A"));
    set(editor, "fr", "absent", List.of());
    assertThat(editor.changes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          shop_fr.yml => a: &m⏎  x: X⏎b: *m => a.x=Y => shop_fr.yml would have [Y] for "b.x" in fr
          shop_fr.yml => a: &t A⏎b: *t => a=B => would not be read: shop_fr.yml:2: there is no anchor &t
          shop_fr.yml => x: {a: A} => x=D => "x" has no place in fr
          shop_fr.properties => a=A => b=1|2 => a bundle cannot hold the list "b"
          shop_fr.json => {"a": "A"} => a;fr.one=X;fr.other=Y => shop_fr.json would lack "fr.one" in fr
          """)
  void refusesWhatTheLibraryWouldReadOtherwise(
      String name, String before, String changes, String error) throws IOException {
    Path file = write(name, lines(before));
    assertThatIOException().isThrownBy(() -> change("fr", changes)).withMessageContaining(error);
    assertThat(Files.readString(file)).isEqualTo(lines(before));
  }

  @Test
  void refusesALanguageThatTheFileIsNotIn() throws IOException {
    Path german = write("de/shop.json", "{\"a\": \"A\"}");
    DictionaryEditor editor = open();
    editor.put("shop", german, language("en"), "b", List.of("B"));
    assertThatIOException()
        .isThrownBy(editor::changes)
        .withMessageContaining("de/shop.json would lack \"b\" in en");
  }

  @Test
  void refusesAFileWhoseOtherBytesCouldNotBeKept() throws IOException {
    write("shop_fr.json", "{\"a\": \"Ã©tÃ© é\"}".getBytes(StandardCharsets.ISO_8859_1));
    assertThatIOException()
        .isThrownBy(() -> change("fr", "b=B"))
        .withMessageContaining("shop_fr.json is not all in one encoding");
  }
}
