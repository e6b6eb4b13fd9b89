package org.jspi18n;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.engine.Fallback;
import org.jspi18n.engine.Label;
import org.jspi18n.engine.Phrasebook;
import org.jspi18n.engine.View;
import org.jspi18n.language.Cldr;
import org.jspi18n.output.Escape;
import org.jspi18n.support.Warnings;

/**
 * Translates into one language. Immutable and cheap to get; it keeps the dictionaries that were
 * current when it was made.
 *
 * <pre>{@code
 * Translator french = catalog.translator("fr").use("shop");
 * french.text("cart.items", Map.of("val", 3)); // 3 articles
 * }</pre>
 *
 * <p>A term is a string, a number, an enum, or a map from language to text. Among the values,
 * {@code val} chooses the plural, {@code context} the variant, and {@code "0"} fills {@code {0}}.
 */
public final class Translator {
  private final Phrasebook phrasebook;
  private final UnaryOperator<Label> inScope;

  Translator(Phrasebook phrasebook, UnaryOperator<Label> inScope) {
    this.phrasebook = phrasebook;
    this.inScope = inScope;
  }

  /** Plain text, not escaped: for a mail's subject, a log or a JSON library. */
  public String text(@Nullable Object term) {
    return text(term, Map.of());
  }

  /** Plain text with variables, not escaped. */
  public String text(@Nullable Object term, @Nullable Map<String, ?> values) {
    return print(term, values, Escape.NONE);
  }

  /** HTML, as {@code <i18n:label>} prints it. */
  public String html(@Nullable Object term) {
    return html(term, Map.of());
  }

  /** HTML with variables, which are escaped. */
  public String html(@Nullable Object term, @Nullable Map<String, ?> values) {
    return print(term, values, Escape.HTML);
  }

  /** Whether a dictionary has a text for the term, in this language or one it falls back to. */
  public boolean has(@Nullable Object term) {
    return phrasebook.has(term);
  }

  /** The language's tag. */
  public String lang() {
    return phrasebook.language().tag();
  }

  /** {@code ltr} or {@code rtl}. */
  public String dir() {
    return Cldr.direction(phrasebook.language());
  }

  /** The locale for formatting that should agree with the texts. */
  public Locale locale() {
    return phrasebook.locale();
  }

  /**
   * A translator for these dictionaries, as a scope's {@code use} gives.
   *
   * @param ids separated by commas
   * @throws IllegalArgumentException for an unknown id
   */
  public Translator use(String ids) {
    return with(phrasebook.view().using(phrasebook.edition().shelf(ids, UnaryOperator.identity())));
  }

  /** A translator that tries these tags, separated by commas, next; or {@code none}. */
  public Translator fallbackLang(String tags) {
    Warnings warnings = phrasebook.edition().engine().pageWarnings();
    return with(phrasebook.view().fallingBackTo(Fallback.parse(tags, warnings)));
  }

  /** A translator that tries {@code section.term} before {@code term}. */
  public Translator section(String section) {
    return with(phrasebook.view().inSection(section));
  }

  private Translator with(View view) {
    return new Translator(phrasebook.edition().phrasebook(view), inScope);
  }

  private String print(@Nullable Object term, @Nullable Map<String, ?> values, Escape escape) {
    return phrasebook.print(term, inScope.apply(Label.of(values, escape)));
  }
}
