package org.jspi18n;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.resolve.FallbackLanguages;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.ResolverKey;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.RenderOptions;

/**
 * Translates into one language. Immutable and cheap to get; it keeps the dictionaries that were
 * current when it was made.
 *
 * <pre>{@code
 * Translator french = catalog.translator("fr").use("shop");
 * french.text("cart.items", Map.of("val", 3)); // 3 articles
 * }</pre>
 *
 * <p>A term is a string, a number, an enum, a {@link Message}, or a map from language to text. A
 * string may name its dictionary, as {@code help:title} does. Among the values, {@code val} chooses
 * the plural, {@code context} the variant, and {@code "0"} fills {@code {0}}.
 */
public final class Translator {
  private final MessageResolver resolver;
  private final UnaryOperator<Arguments> inScope;

  Translator(MessageResolver resolver, UnaryOperator<Arguments> inScope) {
    this.resolver = resolver;
    this.inScope = inScope;
  }

  /** Plain text, not escaped: for a mail's subject, a log or a JSON library. */
  public String text(@Nullable Object term) {
    return text(term, null);
  }

  /** Plain text with variables, not escaped. */
  public String text(@Nullable Object term, @Nullable Map<String, ?> values) {
    return print(term, values, Escape.NONE);
  }

  /** HTML, as {@code <i18n:label>} prints it. */
  public String html(@Nullable Object term) {
    return html(term, null);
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
    return with(
        resolver
            .key()
            .using(resolver.snapshot().index().select(ids, UnaryOperator.identity(), warnings())));
  }

  /** A translator that tries these tags, separated by commas, next; or {@code none}. */
  public Translator fallbackLang(String tags) {

    return with(resolver.key().fallingBackTo(FallbackLanguages.parse(tags, warnings())));
  }

  /** A translator that tries {@code section.term} before {@code term}. */
  public Translator section(String section) {
    return with(resolver.key().inSection(section));
  }

  private Warnings warnings() {
    return resolver.snapshot().engine().pageWarnings();
  }

  private Translator with(ResolverKey key) {
    return new Translator(resolver.snapshot().resolver(key), inScope);
  }

  private String print(@Nullable Object term, @Nullable Map<String, ?> values, Escape escape) {
    return resolver.print(term, inScope.apply(Arguments.of(values)), RenderOptions.of(escape));
  }
}
