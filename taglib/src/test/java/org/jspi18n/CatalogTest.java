package org.jspi18n;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;

class CatalogTest extends FolderTest {
  @Test
  void translatesWithNoServletClassPresent() throws Exception {
    write("en.yml", "hello: Hello\n");
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!entry.contains("jakarta")) {
        classPath.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader bare =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(() -> bare.loadClass("jakarta.servlet.Filter"))
          .isInstanceOf(ClassNotFoundException.class);
      Object builder = bare.loadClass(Catalog.class.getName()).getMethod("builder").invoke(null);
      builder.getClass().getMethod("folder", Path.class).invoke(builder, folder);
      Object catalog = builder.getClass().getMethod("build").invoke(builder);
      Object translator =
          catalog.getClass().getMethod("translator", String.class).invoke(catalog, "en");
      Method text = translator.getClass().getMethod("text", Object.class);
      assertThat(text.invoke(translator, "hello")).isEqualTo("Hello");
    }
  }

  @Test
  void aTranslatorTellsItsLanguage() {
    write("ar.json", "{\"a\": \"<\"}");
    Translator arabic = catalog().translator(new Locale("ar_EG"));
    assertThat(List.of(arabic.lang(), arabic.dir(), arabic.text("a"), arabic.html("a")))
        .containsExactly("ar-EG", "rtl", "<", "&lt;");
    assertThat(arabic.locale()).isEqualTo(Locale.forLanguageTag("ar-EG"));
    assertThat(catalog().translator("not a tag").lang()).isEqualTo("ar");
  }

  @Test
  void aRegisteredDictionaryGoesBeforeFilesOfItsId() {
    write("shop_en.json", "{\"a\": \"file\", \"b\": \"file\"}");
    Catalog catalog = catalog();
    Translator before = catalog.translator("en");
    catalog.register(
        Dictionary.builder("shop").put("en", "a", "code").put("fr", "a", "fr").build());
    Translator after = catalog.translator("en").use("shop");
    assertThat(List.of(before.text("a"), after.text("a"), after.text("b")))
        .containsExactly("file", "code", "file");
    assertThat(catalog.languages()).containsExactly("en", "fr");
  }

  @Test
  void aFunctionsResultGetsPlainVariablesOnly() {
    Catalog catalog =
        catalog()
            .register(
                Dictionary.builder("code")
                    .put("en", "secret", "s3cr3t")
                    .put("en", "echo", values -> values.get("said") + " ${val}")
                    .put("en", "none", "fallback")
                    .put("fr", "none", values -> null)
                    .put("fr", "secret", values -> String.valueOf(Integer.parseInt("x")))
                    .build());
    assertThat(
            catalog
                .translator("en")
                .html("echo", Map.of("said", "<${@secret}", "val", List.of(1, 2))))
        .isEqualTo("&lt;${@secret} 2");
    Translator french = catalog.translator("fr").fallbackLang("en");
    assertThat(french.text("none")).isEqualTo("fallback");
    assertThat(french.text("secret")).isEqualTo("s3cr3t");
    assertThat(log.messages())
        .singleElement()
        .asString()
        .contains("dictionary code", "NumberFormatException");
  }

  @Test
  void aLookupIsAskedOnceUntilInvalidated() {
    Map<String, Object> store =
        new HashMap<>(Map.of("en:a", "first", "en:n", Map.of("one", "one", "other", "many")));
    List<String> asked = new ArrayList<>();
    Dictionary stored =
        Dictionary.builder("db")
            .backedBy(
                List.of("en"),
                (lang, term) -> {
                  asked.add(lang + ":" + term);
                  return store.get(lang + ":" + term);
                });
    Translator english = catalog().register(stored).translator("en-GB");
    assertThat(english.text("a") + english.text("a") + english.text("new"))
        .isEqualTo("firstfirstNew");
    store.putAll(Map.of("en:a", "second", "en:new", "added"));
    assertThat(english.text("a") + english.text("new")).isEqualTo("firstNew");
    assertThat(asked).containsExactly("en:a", "en:new");
    stored.invalidate();
    assertThat(english.text("a") + english.text("new") + english.text("n", Map.of("val", 1)))
        .isEqualTo("secondaddedone");
  }

  @Test
  void aFailedLookupIsNotRemembered() {
    write("zz_en.json", "{\"a\": \"file\"}");
    AtomicBoolean down = new AtomicBoolean(true);
    Dictionary stored =
        Dictionary.builder("db")
            .backedBy(
                List.of("en"),
                (lang, term) -> {
                  if (down.get()) {
                    throw new IllegalStateException("no connection");
                  }
                  return "stored";
                });
    Translator english = catalog().register(stored).translator("en");
    assertThat(english.text("a")).isEqualTo("file");
    down.set(false);
    assertThat(english.text("a")).isEqualTo("stored");
    assertThat(log.messages()).singleElement().asString().contains("no connection");
  }

  @Test
  void aHandlerMayAnswerForAMissingTerm() {
    Translator french =
        catalog().onMissing((term, lang) -> term.equals("a") ? "<" + lang : null).translator("fr");
    assertThat(french.html("a") + french.html("otherTerm")).isEqualTo("&lt;frOther term");
    assertThat(log.messages()).containsExactly("Missing term \"otherTerm\" in language fr");
  }

  @Test
  void wrongArgumentsAreNamed() {
    assertThatThrownBy(() -> Dictionary.builder("x").markup("rich"))
        .hasMessageContainingAll("markup", "markdown", "rich");
    assertThatThrownBy(() -> Dictionary.builder("x").put("e", "a", "b"))
        .hasMessageContaining("lang");
    assertThatThrownBy(() -> Catalog.builder().bundle("no.Such").build())
        .hasMessageContaining("no.Such");
    assertThatThrownBy(() -> Catalog.builder().folder(folder.resolve("nowhere")).build())
        .hasMessageContaining("nowhere");
  }
}
