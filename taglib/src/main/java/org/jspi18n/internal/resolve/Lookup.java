package org.jspi18n.internal.resolve;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.format.Formats;
import org.jspi18n.internal.format.Joints;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.load.ObjectReader;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.PropertyReader;
import org.jspi18n.internal.template.RenderContext;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/** Finds the texts of one {@link ResolverKey}, for labels and for the references inside texts. */
final class Lookup implements RenderContext {
  private static final String JOINTS = "joints";

  private final Engine engine;
  private final ResolverKey view;
  private final Language defaultLanguage;
  private final List<Language> chain;
  private final EntryCache table;
  private final Formats formats;

  Lookup(Snapshot snapshot, ResolverKey view) {
    this.engine = snapshot.engine();
    this.view = view;
    this.defaultLanguage = snapshot.supported().defaultLanguage();
    Language language = view.language();
    if (DebugLanguages.includes(language, engine.settings())) {
      language =
          Optional.ofNullable(snapshot.supported().match(Language.ENGLISH)).orElse(defaultLanguage);
    }
    Language lastResort = view.fallback().none() ? null : engine.settings().defaultLanguage();
    this.chain = FallbackChain.chain(language, view.fallback().languages(), lastResort);
    this.table = snapshot.table(view.shelf(), chain, view.section());
    this.formats = Formats.of(view.formats());
  }

  EntryCache table() {
    return table;
  }

  @Override
  public @Nullable LocalizedTemplate find(String name, Arguments arguments) {
    ResolvedEntry term = table.find(name);
    return term == null ? null : term.choose(arguments);
  }

  /** The text in a map from language to text. The map may be a visitor's. */
  @Nullable LocalizedTemplate find(Map<?, ?> translations, Arguments arguments) {
    Map<Language, Object> byLanguage = new HashMap<>();
    translations.forEach(
        (key, text) -> {
          Language language = Locale.ROOT.equals(key) ? Language.WORLD : Language.from(key);
          if (language != null && text != null) {
            byLanguage.put(language, text);
          }
        });
    List<Variants> candidates = new ArrayList<>();
    try {
      for (Language language : chain) {
        EntryTree branch =
            ObjectReader.entry(byLanguage.get(language), Origin.untrusted(Markup.TEXT));
        if (branch != null) {
          candidates.add(Variants.of(branch, language, defaultLanguage));
        }
      }
    } catch (IllegalArgumentException pastLimit) {
      engine.pageWarnings().warn("A map given as term is not read: " + pastLimit.getMessage());
    }
    return candidates.isEmpty()
        ? null
        : new ResolvedEntry(candidates, 0, engine.warnings()).choose(arguments);
  }

  @Override
  public LocalizedTemplate missing(String term) {
    boolean silent = view.fallback().none() || term.isEmpty();
    return untrusted(
        silent ? "" : engine.missingTerms().textFor(term, view.language()), Markup.TEXT);
  }

  LocalizedTemplate untrusted(String text, Markup markup) {
    return new LocalizedTemplate(
        new Template(text, Origin.untrusted(markup), 0),
        view.language(),
        Plurals.of(view.language()));
  }

  @Override
  public Joints joints(LocalizedTemplate localized) {
    ResolvedEntry term = table.find(JOINTS);
    List<String> joints =
        term == null
            ? Lists.of()
            : term.asList().stream().map(Lookup::plain).collect(Collectors.toList());
    if (joints.size() != 1 || !Strings.strip(joints.get(0)).equalsIgnoreCase("auto")) {
      return Joints.of(joints);
    }
    if (!localized.language().equals(Language.WORLD)) {
      return Joints.of(localized.language());
    }
    boolean rootBundle = localized.text().origin().syntax() == Syntax.BUNDLE;
    return Joints.of(rootBundle ? defaultLanguage : view.language());
  }

  private static String plain(LocalizedTemplate joint) {
    Template text = joint.text();
    return text.origin().markup() == Markup.HTML
        ? Escape.NONE.fromHtml(text.source())
        : text.source();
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
  public void warn(String message) {
    engine.warnings().warn(message);
  }
}
