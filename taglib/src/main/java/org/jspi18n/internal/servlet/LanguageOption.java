package org.jspi18n.internal.servlet;

import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;

/** One of {@code i18n.languages}. A bean, because EL reads records only from version 6. */
public final class LanguageOption {
  private final Language language;
  private final boolean current;
  private final String url;

  LanguageOption(Language language, boolean current, String url) {
    this.language = language;
    this.current = current;
    this.url = url;
  }

  public String getTag() {
    return language.tag();
  }

  public String getName() {
    return Cldr.ownName(language);
  }

  public String getDir() {
    return Cldr.direction(language);
  }

  public boolean isCurrent() {
    return current;
  }

  public String getUrl() {
    return url;
  }

  @Override
  public String toString() {
    return getTag();
  }
}
