package org.jspi18n.internal.load.layout;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Template;

/** The syntaxes of other libraries that are not read. Each is named once for a file that has it. */
public enum ForeignSyntax {
  RAILS(
      "%",
      "(?<![\\d}])%(?:\\{[a-z_]\\w*}|<[a-z_]\\w*>[a-z])",
      "Rails' %{name} is not read; write ${name}"),
  VUE_PLURAL(
      "|",
      " \\| [^|]*\\{(?:n|count)}|\\{(?:n|count)}[^|]* \\| |^(\\p{L}{3})\\p{L}* \\| \\1\\p{L}*$",
      "vue-i18n's plurals with | are not read; write the keys one and other"),
  VUE_LINK(
      "@|$",
      "@(?:\\.\\w+)?:[\\w({]|\\{'[@{}|$]+'}",
      "vue-i18n's @:term and {'@'} are not read; write ${@term} and @"),
  CHROME("$", "\\$[A-Za-z_]\\w+\\$", "Chrome's $name$ is not read; write ${name}"),
  I18NEXT_FUNCTION(
      ",",
      "\\{\\{-?\\s*[\\w.]+\\s*,(?!\\s*(?i:number|integer|percent|currency|date|time|relativetime|list|upper|lower|url|spellout|ordinal))[^{}]+}}",
      "a format that a script defines is not read, so its value is printed plainly");

  /** No real text needs more to show its syntax, and the patterns stay quick. */
  private static final int SAMPLE = 400;

  /** A text without any of these cannot match, and most have none. */
  private final String signs;

  private final Pattern pattern;
  private final String message;

  ForeignSyntax(String signs, String pattern, String message) {
    this.signs = signs;
    this.pattern = Pattern.compile(pattern);
    this.message = message;
  }

  public static void report(LoadedDictionary dictionary, FileLog log) {
    Set<ForeignSyntax> unseen = EnumSet.allOf(ForeignSyntax.class);
    dictionary
        .layers()
        .forEach(
            (language, layer) ->
                layer
                    .entries()
                    .forEach(
                        (term, entry) -> {
                          for (Template text : entry.texts()) {
                            if (mayHoldOne(text.source())) {
                              unseen.removeIf(syntax -> syntax.report(term, text, language, log));
                            }
                          }
                        }));
  }

  private static boolean mayHoldOne(String text) {
    return text.indexOf('%') >= 0
        || text.indexOf('|') >= 0
        || text.indexOf('@') >= 0
        || text.indexOf('$') >= 0
        || text.contains("{{");
  }

  private boolean report(String term, Template text, Language language, FileLog log) {
    boolean applies =
        switch (this) {
          // Turkish writes the percent sign before the number.
          case RAILS -> !language.code().equals("tr");
          case CHROME -> term.endsWith(".message");
          default -> true;
        };
    boolean found =
        applies
            && signs.chars().anyMatch(sign -> text.source().indexOf(sign) >= 0)
            && pattern
                .matcher(text.source())
                .region(0, Math.min(SAMPLE, text.source().length()))
                .find();
    if (found) {
      log.notRead(text.line(), Warnings.quote(term) + ": " + message);
    }
    return found;
  }
}
