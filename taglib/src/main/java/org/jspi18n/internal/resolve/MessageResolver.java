package org.jspi18n.internal.resolve;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.CompiledTemplate;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Renderer;

/**
 * Prints the labels of one {@link ResolverKey}. Immutable, and shared by all requests with that
 * view.
 */
public final class MessageResolver {
  private final Snapshot snapshot;
  private final ResolverKey view;
  private final Lookup lookup;
  private final EntryCache table;
  private final Locale locale;
  private final boolean pseudo;
  private final boolean showsTerms;

  MessageResolver(Snapshot snapshot, ResolverKey view) {
    this.snapshot = snapshot;
    this.view = view;
    this.lookup = new Lookup(snapshot, view);
    this.table = lookup.table();
    Language language = view.language();
    // With a region of its own the language must stay, or JSTL would miss the bundle for en_US.
    this.locale =
        snapshot.localeOf(
            language.equals(view.formats()) || !language.tag().equals(language.code())
                ? language
                : view.formats());
    boolean debug = DebugLanguages.includes(language, snapshot.engine().settings());
    this.pseudo = debug && language.equals(DebugLanguages.PSEUDO);
    this.showsTerms = debug && language.equals(DebugLanguages.TERMS);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public ResolverKey view() {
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
  public String print(@Nullable Object term, MessageArguments label) {
    return label.escape().fromHtml(html(term, label));
  }

  /** Writes what {@link #print} gives, allocating nothing for the usual label. */
  public void write(@Nullable Object term, MessageArguments label, Writer out) throws IOException {
    ResolvedEntry found =
        term instanceof String name && label.isUsual() && !pseudo && !showsTerms
            ? table.find(name)
            : null;
    if (found == null || !found.writeUsual(label, out)) {
      out.write(print(term, label));
    }
  }

  private String html(@Nullable Object term, MessageArguments label) {
    LocalizedTemplate localized;
    String name = "";
    if (term instanceof String string) {
      name = string;
      localized = lookup.find(name, label);
    } else if (term instanceof Map<?, ?> translations) {
      localized = lookup.find(translations, label);
    } else {
      name = term == null ? "" : Arguments.keyOf(term);
      localized = lookup.find(name, label);
    }
    if (showsTerms && !name.isEmpty()) {
      return Escape.html(name);
    }
    if (localized != null) {
      return render(
          localized, localized.text().message(label.markup(), label.part()), label, pseudo);
    }
    String defaultText = label.defaultText();
    localized =
        defaultText != null ? lookup.untrusted(defaultText, Markup.HTML) : lookup.missing(name);
    return render(localized, localized.text().message(null, label.part()), label, false);
  }

  private String render(
      LocalizedTemplate localized,
      CompiledTemplate message,
      MessageArguments label,
      boolean accented) {
    String constant = message.constant();
    return constant != null && !accented && !label.hasFragments()
        ? constant
        : new Renderer(lookup, label, accented).render(localized, message);
  }

  /** Whether some step of the lookup has a text for the term that is not empty. */
  public boolean has(@Nullable Object term) {
    if (term instanceof Map<?, ?> translations) {
      LocalizedTemplate localized = lookup.find(translations, new MessageArguments());
      return localized != null && !localized.text().source().isEmpty();
    }
    ResolvedEntry found = term == null ? null : table.find(Arguments.keyOf(term));
    return found != null && found.isTranslated();
  }

  /** Whether a label would find the term, be it empty. */
  public boolean defines(String term, MessageArguments label) {
    return lookup.find(term, label) != null;
  }

  /** The texts below a section, by their keys within it. */
  public Map<String, String> group(String section, MessageArguments label) {
    String name = section.equals("@") ? "" : section;
    MessageResolver source = name.isEmpty() ? snapshot.resolver(view.inSection("@")) : this;
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : table.keysBelow(name)) {
      texts.put(key, source.print(name.isEmpty() ? key : name + "." + key, label));
    }
    return Collections.unmodifiableMap(texts);
  }
}
