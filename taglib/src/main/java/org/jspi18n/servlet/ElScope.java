package org.jspi18n.servlet;

import jakarta.servlet.jsp.PageContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.engine.Label;
import org.jspi18n.engine.Phrasebook;
import org.jspi18n.language.Cldr;
import org.jspi18n.language.Language;
import org.jspi18n.language.SupportedLanguages;
import org.jspi18n.output.Escape;

/** The {@code i18n} of EL. Its public methods are what pages may call. */
public final class ElScope {
  static final String ATTRIBUTE = "i18n";

  private final Visit visit;

  /** Null behind the filter, where the language may not be settled yet. */
  private final @Nullable Scope scope;

  private final @Nullable PageContext page;

  ElScope(Visit visit, @Nullable Scope scope, @Nullable PageContext page) {
    this.visit = visit;
    this.scope = scope;
    this.page = page;
  }

  public String t(@Nullable Object term) {
    return print(term, null, Escape.ATTR);
  }

  public String t(@Nullable Object term, @Nullable Map<?, ?> values) {
    return print(term, values, Escape.ATTR);
  }

  public String js(@Nullable Object term) {
    return print(term, null, Escape.JS);
  }

  public String js(@Nullable Object term, @Nullable Map<?, ?> values) {
    return print(term, values, Escape.JS);
  }

  public String text(@Nullable Object term) {
    return print(term, null, Escape.NONE);
  }

  public String text(@Nullable Object term, @Nullable Map<?, ?> values) {
    return print(term, values, Escape.NONE);
  }

  public boolean has(@Nullable Object term) {
    return scope().phrasebook().has(term);
  }

  public Map<String, String> group(String section) {
    Scope current = scope();
    return current.phrasebook().group(section, current.adopt(Label.of(null, Escape.ATTR), page));
  }

  public String getLang() {
    return scope().phrasebook().language().tag();
  }

  public String getDir() {
    return Cldr.direction(scope().phrasebook().language());
  }

  public List<LanguageOption> getLanguages() {
    Phrasebook phrasebook = scope().phrasebook();
    SupportedLanguages supported = phrasebook.edition().supported();
    Language current = supported.match(phrasebook.language());
    String parameter = phrasebook.edition().engine().settings().parameter();
    Query query = Query.of(visit.request());
    return supported.all().stream()
        .map(
            each ->
                new LanguageOption(
                    each, each.equals(current), query.linkWith(parameter, each.tag())))
        .toList();
  }

  private String print(@Nullable Object term, @Nullable Map<?, ?> values, Escape escape) {
    Scope current = scope();
    return current.phrasebook().print(term, current.adopt(Label.of(values, escape), page));
  }

  private Scope scope() {
    return scope != null ? scope : visit.current(null);
  }
}
