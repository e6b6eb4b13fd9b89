package org.jspi18n.internal.resolve;

import java.io.Writer;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
  private final EntryCache entries;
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

  /** What a label prints for a term: a string, number, enum, or a map from language to text. */
  public String print(@Nullable Object term, Arguments arguments, RenderOptions options) {
    Writer html = new StringBuilderWriter();
    write(term, arguments, options, html);
    return options.escape().fromHtml(html.toString());
  }

  /** Writes it as HTML, whatever the options' escaping. */
  public void write(
      @Nullable Object term, Arguments arguments, RenderOptions options, Writer html) {
    LocalizedTemplate text = showsTerms && !(term instanceof Map) ? null : find(term, arguments);
    if (text != null) {
      Renderer.write(text, arguments, options, this, pseudo, html);
    } else {
      writeStandIn(nameOf(term), arguments, options, html);
    }
  }

  /** A term's entry; null if it is missing, or a debug language prints it otherwise. */
  public @Nullable ResolvedEntry entryOf(String term) {
    return pseudo || showsTerms ? null : entries.find(key.section(), term);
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
    if (!(term instanceof String) && term instanceof Map<?, ?> translations) {
      return InlineTranslations.choose(translations, arguments, this);
    }
    ResolvedEntry entry = entries.find(key.section(), nameOf(term));
    return entry == null ? null : entry.choose(arguments, true, engine.warnings());
  }

  /** The same, but a section is missing, where a label would take its first key for a variant. */
  public @Nullable LocalizedTemplate findExactly(String term, Arguments arguments) {
    ResolvedEntry entry = entries.find(key.section(), term);
    return entry == null ? null : entry.choose(arguments, false, engine.warnings());
  }

  private static String nameOf(@Nullable Object term) {
    if (term instanceof String name) {
      return name;
    }
    return term == null || term instanceof Map ? "" : Arguments.keyOf(term);
  }

  /** Whether some language of the chain has a text for the term that is not empty. */
  public boolean has(@Nullable Object term) {
    if (term instanceof Map) {
      LocalizedTemplate text = find(term, Arguments.NONE);
      return text != null && !text.isEmpty();
    }
    ResolvedEntry entry = term == null ? null : entries.find(key.section(), nameOf(term));
    return entry != null && entry.isTranslated();
  }

  /** A new map of the texts below a section, by their keys within it. */
  public Map<String, String> group(String section, Arguments arguments, RenderOptions options) {
    boolean top = section.isEmpty() || section.equals("@");
    MessageResolver source = top ? snapshot.resolver(key.inSection("@")) : this;
    Map<String, String> texts = new LinkedHashMap<>();
    entries
        .termsBelow(key.section(), top ? "" : section)
        .forEach((name, term) -> texts.put(name, source.print(term, arguments, options)));
    return texts;
  }

  /** The texts below a section as they are typed, as JSON for a script. */
  public String json(String section) {
    boolean top = section.isEmpty() || section.equals("@");
    Map<String, List<LocalizedTemplate>> texts = new LinkedHashMap<>();
    entries
        .termsBelow(key.section(), top ? "" : section)
        .forEach(
            (name, term) -> {
              ResolvedEntry entry = entries.find(top ? "" : key.section(), term);
              texts.put(name, entry == null ? Lists.of() : entry.ownTexts());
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
    String text = silent ? "" : engine.missingTerms().textFor(term, key, entries);
    return localized(Template.untrusted(text, Markup.TEXT));
  }

  private LocalizedTemplate localized(Template template) {
    return new LocalizedTemplate(template, key.language(), Plurals.of(key.language()), "");
  }

  @Override
  public Joints joints(LocalizedTemplate text) {
    ResolvedEntry entry = entries.find(key.section(), "joints");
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
