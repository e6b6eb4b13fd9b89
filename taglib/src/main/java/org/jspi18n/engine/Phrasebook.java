package org.jspi18n.engine;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.language.Language;
import org.jspi18n.message.Arguments;
import org.jspi18n.message.Markup;
import org.jspi18n.message.Message;
import org.jspi18n.message.Phrase;
import org.jspi18n.message.Renderer;
import org.jspi18n.output.Escape;

/** Prints the labels of one {@link View}. Immutable, and shared by all requests with that view. */
public final class Phrasebook {
  private final Edition edition;
  private final View view;
  private final Lookup lookup;
  private final TermTable table;
  private final Locale locale;
  private final boolean pseudo;
  private final boolean showsTerms;

  Phrasebook(Edition edition, View view) {
    this.edition = edition;
    this.view = view;
    this.lookup = new Lookup(edition, view);
    this.table = lookup.table();
    Language language = view.language();
    // With a region of its own the language must stay, or JSTL would miss the bundle for en_US.
    this.locale =
        edition.localeOf(
            language.equals(view.formats()) || !language.tag().equals(language.code())
                ? language
                : view.formats());
    boolean debug = DebugLanguages.includes(language, edition.engine().settings());
    this.pseudo = debug && language.equals(DebugLanguages.PSEUDO);
    this.showsTerms = debug && language.equals(DebugLanguages.TERMS);
  }

  public Edition edition() {
    return edition;
  }

  public View view() {
    return view;
  }

  public Language language() {
    return view.language();
  }

  /** The locale under which JSTL and the application agree with the labels. */
  public Locale locale() {
    return locale;
  }

  /** What a label prints for a term: a string, number, enum, or a map from language to text. */
  public String print(@Nullable Object term, Label label) {
    return label.escape().fromHtml(html(term, label));
  }

  /** Writes what {@link #print} gives, allocating nothing for the usual label. */
  public void write(@Nullable Object term, Label label, Writer out) throws IOException {
    Term found =
        term instanceof String name && label.isUsual() && !pseudo && !showsTerms
            ? table.find(name)
            : null;
    if (found == null || !found.writeUsual(label, out)) {
      out.write(print(term, label));
    }
  }

  private String html(@Nullable Object term, Label label) {
    Phrase phrase;
    String name = "";
    if (term instanceof String string) {
      name = string;
      phrase = lookup.find(name, label);
    } else if (term instanceof Map<?, ?> translations) {
      phrase = lookup.find(translations, label);
    } else {
      name = term == null ? "" : Arguments.keyOf(term);
      phrase = lookup.find(name, label);
    }
    if (showsTerms && !name.isEmpty()) {
      return Escape.html(name);
    }
    if (phrase != null) {
      return render(phrase, phrase.text().message(label.markup(), label.part()), label, pseudo);
    }
    String defaultText = label.defaultText();
    phrase =
        defaultText != null ? lookup.untrusted(defaultText, Markup.HTML) : lookup.missing(name);
    return render(phrase, phrase.text().message(null, label.part()), label, false);
  }

  private String render(Phrase phrase, Message message, Label label, boolean accented) {
    String constant = message.constant();
    return constant != null && !accented && !label.hasFragments()
        ? constant
        : new Renderer(lookup, label, accented).render(phrase, message);
  }

  /** Whether some step of the lookup has a text for the term that is not empty. */
  public boolean has(@Nullable Object term) {
    if (term instanceof Map<?, ?> translations) {
      Phrase phrase = lookup.find(translations, new Label());
      return phrase != null && !phrase.text().source().isEmpty();
    }
    Term found = term == null ? null : table.find(Arguments.keyOf(term));
    return found != null && found.isTranslated();
  }

  /** Whether a label would find the term, be it empty. */
  public boolean defines(String term, Label label) {
    return lookup.find(term, label) != null;
  }

  /** The texts below a section, by their keys within it. */
  public Map<String, String> group(String section, Label label) {
    String name = section.equals("@") ? "" : section;
    Phrasebook source = name.isEmpty() ? edition.phrasebook(view.inSection("@")) : this;
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : table.keysBelow(name)) {
      texts.put(key, source.print(name.isEmpty() ? key : name + "." + key, label));
    }
    return Collections.unmodifiableMap(texts);
  }
}
