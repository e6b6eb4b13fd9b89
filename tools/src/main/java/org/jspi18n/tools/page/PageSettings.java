package org.jspi18n.tools.page;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;

/**
 * How the container reads and sends a file. A fragment has what is safe in all of its pages.
 *
 * @param readsEl whether <code>${…}</code> may be an expression
 * @param writesEl whether it surely is
 * @param hasEl3 whether maps and lists can be written in it, as they can from Servlet 3.1 on
 * @param hasI18n whether <code>${i18n}</code> is surely this library
 * @param trims whether text that is only white space is dropped
 * @param contents what the responses that it is a part of are
 * @param servedAsItIs whether visitors can also get the file without its being run
 * @param declaresCharset whether a directive or web.xml says what its responses are sent in
 * @param misread whether the container decodes the file otherwise than it was meant
 * @param language what its {@code <html lang>} says; or null
 */
public record PageSettings(
    boolean readsEl,
    boolean writesEl,
    boolean hasEl3,
    boolean hasI18n,
    boolean allowsJava,
    boolean trims,
    Set<Content> contents,
    boolean servedAsItIs,
    boolean declaresCharset,
    boolean misread,
    @Nullable Language language) {
  /** Those of an HTML file that the container sends as it is. */
  public static final PageSettings OF_STATIC_FILE =
      new PageSettings(
          false, false, false, false, false, false, Set.of(Content.HTML), true, false, false, null);

  /** What a response is, as far as escaping goes. */
  public enum Content {
    HTML,
    XML,
    /** JavaScript or JSON. */
    SCRIPT,
    /** Such as a mail or a CSV file. */
    PLAIN;

    /** By a content type, or by a file's extension. */
    static Content of(String type) {
      if (type.isEmpty() || type.matches("(?is).*html.*")) {
        return HTML;
      }
      return type.matches("(?is).*(xml|svg)\\b.*")
          ? XML
          : type.matches("(?is)js|.*(script|json).*") ? SCRIPT : PLAIN;
    }
  }

  /** Whether it may be a part of a response in which HTML's escapes mean nothing. */
  public boolean mayBeOutsideMarkup() {
    return contents.contains(Content.SCRIPT) || contents.contains(Content.PLAIN);
  }
}
