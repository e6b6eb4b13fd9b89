package org.jspi18n.internal.servlet;

import jakarta.servlet.jsp.PageContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.RenderOptions;

/** The {@code i18n} of EL. Its public methods are what pages may call. */
public final class ElScope {
  static final String NAME = "i18n";

  private final RequestContext context;

  /** Null outside any scope. */
  private final @Nullable OpenScope scope;

  private final @Nullable PageContext page;

  ElScope(RequestContext context, @Nullable OpenScope scope, @Nullable PageContext page) {
    this.context = context;
    this.scope = scope;
    this.page = page;
  }

  public String t(@Nullable Object term) {
    return print(term, null, null, Escape.ATTR);
  }

  public String t(@Nullable Object term, @Nullable Object valuesOrDefault) {
    return print(term, valuesOrDefault, Escape.ATTR);
  }

  public String t(@Nullable Object term, @Nullable String defaultText, @Nullable Map<?, ?> values) {
    return print(term, defaultText, values, Escape.ATTR);
  }

  public String js(@Nullable Object term) {
    return print(term, null, null, Escape.JS);
  }

  public String js(@Nullable Object term, @Nullable Object valuesOrDefault) {
    return print(term, valuesOrDefault, Escape.JS);
  }

  public String js(
      @Nullable Object term, @Nullable String defaultText, @Nullable Map<?, ?> values) {
    return print(term, defaultText, values, Escape.JS);
  }

  public String text(@Nullable Object term) {
    return print(term, null, null, Escape.NONE);
  }

  public String text(@Nullable Object term, @Nullable Object valuesOrDefault) {
    return print(term, valuesOrDefault, Escape.NONE);
  }

  public String text(
      @Nullable Object term, @Nullable String defaultText, @Nullable Map<?, ?> values) {
    return print(term, defaultText, values, Escape.NONE);
  }

  public boolean has(@Nullable Object term) {
    return scope().resolver().has(term);
  }

  public Map<String, String> group(String section) {
    return group(section, null);
  }

  public Map<String, String> group(String section, @Nullable Map<?, ?> values) {
    Scope current = scope();
    Arguments arguments = current.complete(Arguments.of(values), page);
    Map<String, String> texts =
        current.resolver().group(section, arguments, RenderOptions.of(Escape.ATTR));
    texts.replaceAll((key, text) -> context.fit(text, Escape.ATTR, page));
    return Collections.unmodifiableMap(texts);
  }

  public List<String> parts(@Nullable Object term) {
    return parts(term, null);
  }

  public List<String> parts(@Nullable Object term, @Nullable Map<?, ?> values) {
    Scope current = scope();
    Arguments arguments = current.complete(Arguments.of(values), page);
    List<String> parts = current.resolver().parts(term, arguments, RenderOptions.of(Escape.ATTR));
    parts.replaceAll(part -> context.fit(part, Escape.ATTR, page));
    return Collections.unmodifiableList(parts);
  }

  public String json(String section) {
    return context.fit(scope().resolver().json(section), Escape.JS, page);
  }

  public String getLang() {
    return scope().resolver().language().tag();
  }

  public String getDir() {
    return Cldr.direction(scope().resolver().language());
  }

  public List<LanguageOption> getLanguages() {
    return LanguageLinks.relative(scope(), page);
  }

  /** One parameter for both, since EL could not choose between two overloads for a null. */
  private String print(@Nullable Object term, @Nullable Object valuesOrDefault, Escape escape) {
    return valuesOrDefault instanceof Map<?, ?> values
        ? print(term, null, values, escape)
        : print(term, Objects.toString(valuesOrDefault, null), null, escape);
  }

  private String print(
      @Nullable Object term,
      @Nullable String defaultText,
      @Nullable Map<?, ?> values,
      Escape escape) {
    Scope current = scope();
    RenderOptions options = RenderOptions.of(escape);
    String text =
        current
            .resolver()
            .print(
                term,
                current.complete(Arguments.of(values), page),
                defaultText == null || defaultText.isEmpty()
                    ? options
                    : options.withDefaultText(defaultText, Markup.TEXT));
    return context.fit(text, escape, page);
  }

  boolean isInScope() {
    return scope != null;
  }

  private Scope scope() {
    return scope != null ? scope.scope(page) : context.current(page);
  }
}
