package org.jspi18n.engine;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.dictionary.Branch;
import org.jspi18n.format.Formats;
import org.jspi18n.format.Joints;
import org.jspi18n.format.Plurals;
import org.jspi18n.language.Language;
import org.jspi18n.language.Lineage;
import org.jspi18n.message.Arguments;
import org.jspi18n.message.Markup;
import org.jspi18n.message.Origin;
import org.jspi18n.message.Phrase;
import org.jspi18n.message.PropertyReader;
import org.jspi18n.message.Surroundings;
import org.jspi18n.message.Syntax;
import org.jspi18n.message.Text;
import org.jspi18n.output.Escape;
import org.jspi18n.reader.ObjectReader;

/** Finds the texts of one {@link View}, for labels and for the references inside texts. */
final class Lookup implements Surroundings {
  private static final String JOINTS = "joints";

  private final Engine engine;
  private final View view;
  private final Language defaultLanguage;
  private final List<Language> chain;
  private final TermTable table;
  private final Formats formats;

  Lookup(Edition edition, View view) {
    this.engine = edition.engine();
    this.view = view;
    this.defaultLanguage = edition.supported().defaultLanguage();
    Language language = view.language();
    if (DebugLanguages.includes(language, engine.settings())) {
      language =
          Objects.requireNonNullElse(edition.supported().match(Language.ENGLISH), defaultLanguage);
    }
    Language lastResort = view.fallback().none() ? null : engine.settings().defaultLanguage();
    this.chain = Lineage.chain(language, view.fallback().languages(), lastResort);
    this.table = edition.table(view.shelf(), chain, view.section());
    this.formats = Formats.of(view.formats());
  }

  TermTable table() {
    return table;
  }

  @Override
  public @Nullable Phrase find(String name, Arguments arguments) {
    Term term = table.find(name);
    return term == null ? null : term.choose(arguments);
  }

  /** The text in a map from language to text. The map may be a visitor's. */
  @Nullable Phrase find(Map<?, ?> translations, Arguments arguments) {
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
        Branch branch = ObjectReader.entry(byLanguage.get(language), Origin.untrusted(Markup.TEXT));
        if (branch != null) {
          candidates.add(Variants.of(branch, language, defaultLanguage));
        }
      }
    } catch (IllegalArgumentException pastLimit) {
      engine.pageWarnings().warn("A map given as term is not read: " + pastLimit.getMessage());
    }
    return candidates.isEmpty()
        ? null
        : new Term(candidates, 0, engine.warnings()).choose(arguments);
  }

  @Override
  public Phrase missing(String term) {
    boolean silent = view.fallback().none() || term.isEmpty();
    return untrusted(
        silent ? "" : engine.missingTerms().textFor(term, view.language()), Markup.TEXT);
  }

  Phrase untrusted(String text, Markup markup) {
    return new Phrase(
        new Text(text, Origin.untrusted(markup), 0), view.language(), Plurals.of(view.language()));
  }

  @Override
  public Joints joints(Phrase phrase) {
    Term term = table.find(JOINTS);
    List<String> joints =
        term == null ? List.of() : term.asList().stream().map(Lookup::plain).toList();
    if (joints.size() != 1 || !joints.get(0).strip().equalsIgnoreCase("auto")) {
      return Joints.of(joints);
    }
    if (!phrase.language().equals(Language.WORLD)) {
      return Joints.of(phrase.language());
    }
    boolean rootBundle = phrase.text().origin().syntax() == Syntax.BUNDLE;
    return Joints.of(rootBundle ? defaultLanguage : view.language());
  }

  private static String plain(Phrase joint) {
    Text text = joint.text();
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
