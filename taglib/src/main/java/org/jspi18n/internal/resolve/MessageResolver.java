package org.jspi18n.internal.resolve;

import java.io.Writer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Message;
import org.jspi18n.internal.format.Formats;
import org.jspi18n.internal.format.Joints;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.HtmlWriter;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.StringBuilderWriter;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.PropertyReader;
import org.jspi18n.internal.template.RenderContext;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.internal.template.Renderer;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/**
 * Finds and prints the texts of one scope. Immutable, and shared by all requests whose scope has
 * the same {@link ResolverKey}.
 */
public final class MessageResolver implements RenderContext {
  private static final int LONGEST_SENTENCE = 4096;

  private final Snapshot snapshot;
  private final Engine engine;
  private final ResolverKey key;
  private final List<Language> chain;
  private final Layers layers;
  private final EntryCache entries;

  /** The key's section, in the letter case that the dictionaries have. */
  private final String section;

  private final Formats formats;
  private final Locale locale;
  private final boolean pseudo;
  private final boolean showsTerms;

  MessageResolver(Snapshot snapshot, ResolverKey key) {
    this.snapshot = snapshot;
    this.engine = snapshot.engine();
    this.key = key;
    Language language = key.language();
    boolean debug = DebugLanguages.includes(language, engine.settings());
    this.pseudo = debug && language.equals(DebugLanguages.PSEUDO);
    this.showsTerms = debug && language.equals(DebugLanguages.TERMS);
    this.chain =
        FallbackChain.chain(
            debug ? DebugLanguages.shownInstead(snapshot.supported()) : language,
            key.fallback().languages(),
            key.fallback().none() ? null : engine.settings().defaultLanguage());
    this.entries = snapshot.entries(key.dictionaries(), chain);
    this.section = SectionSpelling.of(key.section(), key.dictionaries(), chain, snapshot);
    this.layers =
        new Layers(
            section.isEmpty() ? key.dictionaries().sources() : Lists.of(),
            chain,
            snapshot.supported().defaultLanguage());
    this.formats = Formats.of(key.formats()).withBundlesIn(key.bundleFormats());
    this.locale = snapshot.localeOf(ResolverKey.jstlLanguage(language, key.formats()));
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public ResolverKey key() {
    return key;
  }

  public Language language() {
    return key.language();
  }

  /** The languages that are tried for a term, in order. */
  public List<Language> chain() {
    return chain;
  }

  /** The locale under which JSTL and the application agree with the labels. */
  public Locale locale() {
    return locale;
  }

  /**
   * What a label prints for a term: a string, number, enum, message, or a map from language to
   * text.
   */
  @Override
  public String print(@Nullable Object term, Arguments arguments, RenderOptions options) {
    Writer html = new StringBuilderWriter();
    write(term, arguments, options, html);
    return options.escape().fromHtml(html.toString());
  }

  /** Writes it as HTML, whatever the options' escaping. */
  public void write(
      @Nullable Object term, Arguments arguments, RenderOptions options, Writer html) {
    if (term instanceof Message message) {
      write(message.term(), arguments.forTerm(message), options, html);
      return;
    }
    LocalizedTemplate text = showsTerms && !(term instanceof Map) ? null : find(term, arguments);
    if (text != null) {
      Renderer.write(text, arguments, options, this, pseudo, html);
    } else {
      writeStandIn(nameOf(term), arguments, options, html);
    }
  }

  /** What a label with only a term prints, if that takes one lookup; else null. */
  public @Nullable String plainText(String term) {
    return pseudo || showsTerms ? null : layers.plainText(term);
  }

  /**
   * The text of a term that leaves a label no choice. Null if it has variants or is missing, and in
   * a debug language.
   */
  public @Nullable Template onlyTextOf(String term, boolean mayChoose) {
    if (pseudo || showsTerms) {
      return null;
    }
    Template text = layers.find(term, mayChoose);
    ResolvedEntry entry = text != null ? null : entries.find(section, term);
    return entry == null ? text : entry.onlyText();
  }

  private void writeStandIn(String term, Arguments arguments, RenderOptions options, Writer html) {
    if (showsTerms && !term.isEmpty()) {
      HtmlWriter.write(Escape.html(term), html);
      return;
    }
    Template defaultText = options.defaultText();
    LocalizedTemplate text = defaultText != null ? localized(defaultText) : missing(term);
    // A sentence that is its own term is written in the label's markup. It may be a visitor's too.
    boolean markdown =
        defaultText == null
            && options.markup() == Markup.MARKDOWN
            && term.length() <= LONGEST_SENTENCE
            && text.template().source().equals(entries.withoutQualifier(term));
    Renderer.write(
        text, arguments, options.withMarkup(markdown ? Markup.MARKDOWN : null), this, false, html);
  }

  /** The text that a label would print, be it empty; null if the term is missing. */
  public @Nullable LocalizedTemplate find(@Nullable Object term, Arguments arguments) {
    if (term instanceof Message message) {
      return find(message.term(), arguments.forTerm(message));
    }
    if (!(term instanceof String) && term instanceof Map<?, ?> translations) {
      return InlineTranslations.choose(translations, arguments, this);
    }
    return find(nameOf(term), arguments, true);
  }

  /**
   * The same, but without guessing. Asked for {@code menu} where there is only {@code menu.open}, a
   * label prints that as a variant, and this gives null.
   */
  public @Nullable LocalizedTemplate findExactly(String term, Arguments arguments) {
    return find(term, arguments, false);
  }

  private @Nullable LocalizedTemplate find(String term, Arguments arguments, boolean mayGuess) {
    LocalizedTemplate text = layers.findLocalized(term, arguments.mayChooseVariant());
    ResolvedEntry entry = text != null ? null : entries.find(section, term);
    return entry == null ? text : entry.choose(arguments, mayGuess, engine.warnings());
  }

  private static String nameOf(@Nullable Object term) {
    if (term instanceof String name) {
      return name;
    }
    return term == null || term instanceof Map ? "" : Arguments.keyOf(term);
  }

  /** Whether some language of the chain has a text for the term that is not empty. */
  public boolean has(@Nullable Object term) {
    if (term instanceof Message message) {
      return has(message.term());
    }
    if (term instanceof Map) {
      LocalizedTemplate text = find(term, Arguments.NONE);
      return text != null && !text.isEmpty();
    }
    if (term != null && layers.find(nameOf(term), false) != null) {
      return true;
    }
    ResolvedEntry entry = term == null ? null : entries.find(section, nameOf(term));
    return entry != null && entry.isTranslated();
  }

  /** A new list of what a label prints for each {@code part}, up to the last that is not empty. */
  public List<String> parts(@Nullable Object term, Arguments arguments, RenderOptions options) {
    LocalizedTemplate text = find(term, arguments);
    Template whole = text != null ? text.template() : Template.untrusted(nameOf(term), Markup.TEXT);
    List<String> parts = new ArrayList<>();
    for (int part = 0, count = whole.partCount(); part < count; part++) {
      parts.add(print(term, arguments, options.withPart(part)));
    }
    while (!parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    return parts;
  }

  /** A new map of the texts below a section, by their keys within it. */
  public Map<String, String> group(String name, Arguments arguments, RenderOptions options) {
    boolean top = name.isEmpty() || name.equals("@");
    MessageResolver source = top ? snapshot.resolver(key.inSection("@")) : this;
    Map<String, String> texts = new LinkedHashMap<>();
    entries
        .termsBelow(section, top ? "" : name)
        .forEach((inner, term) -> texts.put(inner, source.print(term, arguments, options)));
    return texts;
  }

  /** The texts below a section as they are typed, as JSON for a script. */
  public String json(String name) {
    boolean top = name.isEmpty() || name.equals("@");
    Map<String, List<LocalizedTemplate>> texts = new LinkedHashMap<>();
    entries
        .termsBelow(section, top ? "" : name)
        .forEach(
            (inner, term) -> {
              ResolvedEntry entry = entries.find(top ? "" : section, term);
              texts.put(inner, entry == null ? Lists.of() : entry.ownTexts());
            });
    texts.values().removeIf(List::isEmpty);
    return SectionJson.of(texts, chain);
  }

  @Override
  public @Nullable LocalizedTemplate reference(
      String term, LocalizedTemplate from, Arguments arguments) {
    LocalizedTemplate beside =
        from.qualifier().isEmpty() ? null : find(from.qualifier() + term, arguments);
    return beside != null ? beside : find(term, arguments);
  }

  @Override
  public LocalizedTemplate missing(String term) {
    boolean silent = key.fallback().none() || term.isEmpty();
    String text =
        silent ? "" : engine.missingTerms().textFor(term, key.language(), section, entries);
    return localized(Template.untrusted(text, Markup.TEXT));
  }

  private LocalizedTemplate localized(Template template) {
    return new LocalizedTemplate(template, key.language(), Plurals.of(key.language()), "");
  }

  @Override
  public Joints joints(LocalizedTemplate text) {
    ResolvedEntry entry = entries.find(section, "joints");
    List<String> joints = entry == null ? Lists.of() : entry.asPlainTexts();
    if (joints.size() != 1 || !Strings.strip(joints.get(0)).equalsIgnoreCase("auto")) {
      return Joints.of(joints);
    }
    if (!text.language().equals(Language.WORLD)) {
      return Joints.of(text.language());
    }
    boolean rootBundle = text.template().origin().syntax() == Syntax.BUNDLE;
    return Joints.of(rootBundle ? snapshot.supported().defaultLanguage() : key.language());
  }

  @Override
  public Formats formats() {
    return formats;
  }

  @Override
  public ZoneId timeZone() {
    ZoneId configured = engine.settings().timeZone();
    return configured != null ? configured : ZoneId.systemDefault();
  }

  @Override
  public PropertyReader properties() {
    return engine.properties();
  }

  @Override
  public boolean isPseudo() {
    return pseudo;
  }

  @Override
  public void warn(String message) {
    engine.warnings().warn(message);
  }
}
