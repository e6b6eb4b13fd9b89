package org.jspi18n;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.resolve.FallbackLanguages;
import org.jspi18n.internal.resolve.MessageArguments;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.ResolverKey;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Warnings;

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
  private final MessageResolver resolver;
  private final UnaryOperator<MessageArguments> inScope;

  Translator(MessageResolver resolver, UnaryOperator<MessageArguments> inScope) {
    this.resolver = resolver;
    this.inScope = inScope;
  }

  /** Plain text, not escaped: for a mail's subject, a log or a JSON library. */
  public String text(@Nullable Object term) {
    return text(term, Maps.of());
  }

  /** Plain text with variables, not escaped. */
  public String text(@Nullable Object term, @Nullable Map<String, ?> values) {
    return print(term, values, Escape.NONE);
  }

  /** HTML, as {@code <i18n:label>} prints it. */
  public String html(@Nullable Object term) {
    return html(term, Maps.of());
  }

  /** HTML with variables, which are escaped. */
  public String html(@Nullable Object term, @Nullable Map<String, ?> values) {
    return print(term, values, Escape.HTML);
  }

  /** Whether a dictionary has a text for the term, in this language or one it falls back to. */
  public boolean has(@Nullable Object term) {
    return resolver.has(term);
  }

  /** The language's tag. */
  public String lang() {
    return resolver.language().tag();
  }

  /** {@code ltr} or {@code rtl}. */
  public String dir() {
    return Cldr.direction(resolver.language());
  }

  /** The locale for formatting that should agree with the texts. */
  public Locale locale() {
    return resolver.locale();
  }

  /**
   * A translator for these dictionaries, as a scope's {@code use} gives.
   *
   * @param ids separated by commas
   * @throws IllegalArgumentException for an unknown id
   */
  public Translator use(String ids) {
    return with(resolver.view().using(resolver.snapshot().shelf(ids, UnaryOperator.identity())));
  }

  /** A translator that tries these tags, separated by commas, next; or {@code none}. */
  public Translator fallbackLang(String tags) {
    Warnings warnings = resolver.snapshot().engine().pageWarnings();
    return with(resolver.view().fallingBackTo(FallbackLanguages.parse(tags, warnings)));
  }

  /** A translator that tries {@code section.term} before {@code term}. */
  public Translator section(String section) {
    return with(resolver.view().inSection(section));
  }

  private Translator with(ResolverKey view) {
    return new Translator(resolver.snapshot().resolver(view), inScope);
  }

  private String print(@Nullable Object term, @Nullable Map<String, ?> values, Escape escape) {
    return resolver.print(term, inScope.apply(MessageArguments.of(values, escape)));
  }
}
