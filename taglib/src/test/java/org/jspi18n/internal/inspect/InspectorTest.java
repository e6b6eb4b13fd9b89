package org.jspi18n.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorTest {
  private static final Language FRENCH = Language.require("lang", "fr");

  @TempDir Path webapp;

  @BeforeEach
  void writeDictionaries() throws IOException {
    write("WEB-INF/i18n/shop_en.yml", "hi: Hi <b>${who}</b>\ncart:\n  title: Cart");
    write("WEB-INF/i18n/shop_fr.yml", "hi: Salut");
    write("WEB-INF/i18n/broken.json", "{");
    write("WEB-INF/old.properties", "bye=It''s {0}");
    write("WEB-INF/other.properties", "a=b");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(webapp.resolve(name).getParent());
    Files.writeString(webapp.resolve(name), text);
  }

  private Inspector inspect(Map<String, String> settings) {
    SourceTree tree = new SourceTree(webapp, ClassLoader.getPlatformClassLoader());
    return new Inspector(
        tree, Settings.parse(settings::get), List.of("/WEB-INF/old", "/WEB-INF/gone"));
  }

  @Test
  void goesOnPastAnUnreadableFile() {
    Inspector inspector = inspect(Map.of());
    assertThat(inspector.problems()).map(Problem::kind).containsExactly(Problem.Kind.UNREADABLE);
    assertThat(inspector.files())
        .map(file -> file.id() + file.languages() + file.configured())
        .containsExactly("shop[en]true", "shop[fr]true", "old[world]false");
  }

  @Test
  void findsWhatAPageWould() {
    assertThat(inspect(Map.of()).scope(FRENCH, "", "", "cart").find("title", Map.of())).isNull();
    assertThat(inspect(Map.of()).scope(FRENCH, "old", "en", "cart").find("title", Map.of()))
        .isNull();
    Text found =
        inspect(Map.of(Settings.DEFAULT_LANG, "en"))
            .scope(FRENCH, "shop", "", "cart")
            .find("title", Map.of());
    assertThat(found)
        .extracting(Text::term, Text::language, Text::line)
        .containsExactly("cart.title", Language.ENGLISH, 3);
  }

  @Test
  void printsWhatALabelWould() {
    Lookup english = inspect(Map.of()).scope(Language.ENGLISH, "", "", "");
    assertThat(english.print("hi", Map.of("who", "<", "b", Lookup.body("<em>", "</em>")), "", ""))
        .isEqualTo("Hi <em>&lt;</em>");
    assertThat(english.print("bye", Map.of("0", "<"), "none", "")).isEqualTo("It's <");
    assertThat(english.printText("<i>''{0}", true, Map.of("0", 1), "", "")).isEqualTo("<i>'1");
    assertThat(english.printText("<{0}", false, Map.of("0", 1), "", "")).isEqualTo("&lt;1");
  }
}
