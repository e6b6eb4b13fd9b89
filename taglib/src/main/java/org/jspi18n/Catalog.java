package org.jspi18n;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.ClassPathLocation;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.support.Lists;

/**
 * An application's dictionaries. Safe for many threads; build one and keep it.
 *
 * <pre>{@code
 * Catalog catalog = Catalog.builder().classPath("i18n").defaultLang("en").build();
 * String subject = catalog.translator("pt-BR").text("mail.subject", Map.of("name", "Ana"));
 * }</pre>
 *
 * <p>A webapp has one already: see {@code org.jspi18n.web.I18n}.
 */
public final class Catalog {
  private final Engine engine;

  Catalog(Engine engine) {
    this.engine = engine;
  }

  Engine engine() {
    return engine;
  }

  /** Starts a catalog for use outside a webapp. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Translates into a language. A tag that is null or malformed stands for the default language.
   */
  public Translator translator(@Nullable String lang) {
    return translatorOf(Language.parse(lang));
  }

  /** Translates into the language of a locale. */
  public Translator translator(Locale locale) {
    return translatorOf(Language.from(locale));
  }

  private Translator translatorOf(@Nullable Language wanted) {
    Snapshot snapshot = engine.snapshot();
    Language language = wanted != null ? wanted : snapshot.supported().defaultLanguage();
    return new Translator(snapshot.resolver(language, language), UnaryOperator.identity());
  }

  /** The tags of the supported languages. */
  public List<String> languages() {
    return engine.snapshot().supported().all().stream()
        .map(Language::tag)
        .collect(Collectors.toList());
  }

  /**
   * Adds a dictionary, for translators and requests that start after this. It replaces one that was
   * registered under the same id, and its texts go before those of files with that id.
   */
  public Catalog register(Dictionary dictionary) {
    engine.register(dictionary.source());
    return this;
  }

  /** Sets the handler for terms that no dictionary has, in place of any earlier one. */
  public Catalog onMissing(MissingTermHandler handler) {
    engine.onMissing(handler::textFor);
    return this;
  }

  /**
   * Hears of each use of a missing term, unless the label has a body or {@code fallbackLang} is
   * {@code none}.
   *
   * <pre>{@code
   * catalog.onMissing((term, lang) -> "[" + term + "]");
   * }</pre>
   */
  @FunctionalInterface
  public interface MissingTermHandler {
    /** Plain text to print, or null for the usual handling. The term may be a visitor's. */
    @Nullable String textFor(String term, String lang);
  }

  /**
   * Collects a catalog's locations, of which a later one overrides an earlier one term by term.
   *
   * <pre>{@code
   * Catalog.builder().bundle("com.acme.Messages").folder(Path.of("/etc/acme/i18n")).build();
   * }</pre>
   */
  public static final class Builder {
    private final List<NamedLocation> locations = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();

    private Builder() {}

    /** Reads the files in a folder and the folders in it. */
    public Builder folder(Path folder) {
      locations.add(new NamedLocation("folder", new FolderLocation(folder)));
      return this;
    }

    /** Reads a folder that the calling thread's context class loader sees. */
    public Builder classPath(String folder) {
      locations.add(
          new NamedLocation(
              "classPath", new ClassPathLocation(ClassPathLocation.applicationLoader(), folder)));
      return this;
    }

    /** Reads a {@code .properties} bundle from the class path. Its base name is its id. */
    public Builder bundle(String baseName) {
      locations.add(
          new NamedLocation(
              "bundle", new BundleLocation(ClassPathLocation.applicationLoader(), baseName)));
      return this;
    }

    /** Sets the language that is tried last for a term. */
    public Builder defaultLang(String lang) {
      settings.put(Settings.DEFAULT_LANG, lang);
      return this;
    }

    /** Sets the zone for dates that have none of their own. Without it, the JVM's is used. */
    public Builder timeZone(ZoneId zone) {
      settings.put(Settings.TIME_ZONE, zone.getId());
      return this;
    }

    /**
     * Reads the files.
     *
     * @throws IllegalStateException listing every file that cannot be read, with line and cause
     * @throws IllegalArgumentException if the default language is malformed
     */
    public Catalog build() {
      return new Catalog(new Engine(Settings.parse(settings::get), Lists.copyOf(locations)));
    }
  }
}
