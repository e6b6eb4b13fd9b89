package org.jspi18n.internal.servlet;

import java.io.Serializable;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;

/**
 * One of {@code i18n.languages}. A bean, because EL reads records only from version 6. A page may
 * keep it in a session that is stored.
 */
public final class LanguageOption implements Serializable {
  private static final long serialVersionUID = 1;

  private final String tag;
  private final String name;
  private final String dir;
  private final boolean current;
  private final String url;

  LanguageOption(Language language, String name, boolean current, String url) {
    this.tag = language.tag();
    this.name = name;
    this.dir = Cldr.direction(language);
    this.current = current;
    this.url = url;
  }

  public String getTag() {
    return tag;
  }

  public String getName() {
    return name;
  }

  public String getDir() {
    return dir;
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
