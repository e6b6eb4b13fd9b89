package org.jspi18n;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.BackedDictionary;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;

/**
 * A dictionary made in code, to {@linkplain Catalog#register register} or to give to a scope's
 * {@code use}.
 *
 * <pre>{@code
 * Dictionary shop =
 *     Dictionary.builder("shop")
 *         .put("en", "hello", "Hello ${name}")
 *         .put("en", "stock", values -> values.containsKey("left") ? "${left} left" : "Sold out")
 *         .build();
 * }</pre>
 */
public final class Dictionary {
  private final DictionarySource source;

  private Dictionary(DictionarySource source) {
    this.source = source;
  }

  /** Starts a dictionary. */
  public static Builder builder(String id) {
    if (Strings.isBlank(id)) {
      throw new IllegalArgumentException("A dictionary's id cannot be empty");
    }
    return new Builder(id);
  }

  /** The id by which {@code use} names it, once it is registered. */
  public String id() {
    return source.id();
  }

  /** Forgets what its {@link Lookup} has answered. Does nothing to a dictionary without one. */
  public void invalidate() {
    if (source instanceof BackedDictionary lookup) {
      lookup.invalidate();
    }
  }

  DictionarySource source() {
    return source;
  }

  /**
   * The application's own store of texts. Answers are remembered until {@link #invalidate}.
   *
   * <pre>{@code
   * Dictionary stored = Dictionary.builder("cms").backedBy(List.of("en", "fr"), database::findText);
   * stored.invalidate(); // after an edit
   * }</pre>
   */
  @FunctionalInterface
  public interface Lookup {
    /**
     * A text, a list of singular and plural, a map of variants, or null. The term may be a
     * visitor's. An exception is logged and counts as no answer, this once.
     */
    @Nullable Object find(String lang, String term);
  }

  /**
   * Collects entries. Dotted terms make variants, as in a file.
   *
   * <pre>{@code
   * Dictionary.builder("shop").put("en", "items.one", "One item").put("en", "items.other", "${val} items");
   * }</pre>
   */
  public static final class Builder {
    private final String id;
    private final Map<Language, Map<String, Object>> languages = new LinkedHashMap<>();
    private Syntax syntax = Syntax.DICTIONARY;
    private @Nullable Markup markup;

    private Builder(String id) {
      this.id = id;
    }

    /** Says what the texts are: {@code text} (the default), {@code html} or {@code markdown}. */
    public Builder markup(String name) {
      markup = Options.choose("markup", name, Markup.values());
      return this;
    }

    /**
     * Says that the texts are written as in a {@code .properties} bundle: {@code l''ami} and {@code
     * {0,choice,…}} are read as MessageFormat reads them, and the markup is {@code html} unless
     * {@link #markup} names another.
     */
    public Builder asBundle() {
      syntax = Syntax.BUNDLE;
      return this;
    }

    /** Adds a text in a language, or in {@code world}. */
    public Builder put(String lang, String term, String text) {
      return add(lang, term, text);
    }

    /**
     * Adds a function from a label's variables to its text, or to null for none. The result is read
     * under the dictionary's markup, and only plain variable names are filled in.
     */
    public Builder put(
        String lang,
        String term,
        Function<Map<String, @Nullable Object>, @Nullable String> function) {
      return add(lang, term, function);
    }

    private Builder add(String lang, String term, Object entry) {
      languages
          .computeIfAbsent(Language.require("lang", lang), absent -> new LinkedHashMap<>())
          .put(term, entry);
      return this;
    }

    /** A dictionary of the entries put so far. */
    public Dictionary build() {
      if (syntax == Syntax.BUNDLE) {
        return new Dictionary(bundle());
      }
      Map<String, Object> file = new HashMap<>();
      file.put("id", id);
      file.put("markup", origin().markup());
      file.put("langs", languages);
      return new Dictionary(ObjectReader.dictionary("dictionary " + id, file, duplicate -> {}));
    }

    /**
     * A dictionary that asks the lookup, in these languages only.
     *
     * @throws IllegalStateException if entries were put, which would be lost
     */
    public Dictionary backedBy(Collection<String> langs, Lookup lookup) {
      if (!languages.isEmpty()) {
        throw new IllegalStateException(
            "Dictionary " + id + " takes entries or a lookup, not both");
      }
      List<Language> asked =
          langs.stream().map(lang -> Language.require("langs", lang)).collect(Collectors.toList());
      return new Dictionary(new BackedDictionary(id, asked, origin(), lookup::find));
    }

    private DictionarySource bundle() {
      Origin origin = origin();
      Map<Language, EntryMap> layers = new LinkedHashMap<>();
      languages.forEach(
          (language, terms) -> layers.put(language, ObjectReader.entries(terms, origin)));
      return new LoadedDictionary(id, "", layers, layers.containsKey(Language.WORLD));
    }

    private Origin origin() {
      Markup usual = syntax == Syntax.BUNDLE ? Markup.HTML : Markup.TEXT;
      return new Origin("dictionary " + id, syntax, markup != null ? markup : usual);
    }
  }
}
