package org.jspi18n.tools.migrate.message;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.webapp.Bundle;

/** A key's text in one file of a bundle, as the old tag's library reads it. */
public record BundleText(Bundle bundle, String source, Place place) {
  private static final Pattern QUOTING = Pattern.compile("''|'[{}]'|'");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,4})\\s*[,}]");
  private static final Pattern APOSTROPHE_OR_PLACEHOLDER = Pattern.compile("'|" + PLACEHOLDER);

  public boolean isBeyondLatin1() {
    return source.chars().anyMatch(c -> c > 0xff);
  }

  /** How many arguments its placeholders ask for. */
  public int arity() {
    return PLACEHOLDER
        .matcher(source)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)) + 1)
        .max()
        .orElse(0);
  }

  /** Whether it wants a number or a date for this argument. */
  public boolean formats(int argument) {
    return source.contains("{" + argument + ",");
  }

  /** The text that its translator meant, if every lone apostrophe is only an apostrophe. */
  public BundleText repaired() {
    return new BundleText(
        bundle,
        QUOTING
            .matcher(source)
            .replaceAll(quote -> quote.group().length() == 1 ? "''" : quote.group()),
        place);
  }

  /**
   * Whether some apostrophes look like MessageFormat's quotes: they stand around a placeholder that
   * is filled elsewhere or has no argument.
   */
  public boolean quotesOnPurpose(int arguments) {
    String bare = source.replaceAll("''|'[{}]'", "");
    Set<Integer> quoted = new HashSet<>();
    Set<Integer> filled = new HashSet<>();
    boolean inQuotes = false;
    for (Matcher next = APOSTROPHE_OR_PLACEHOLDER.matcher(bare); next.find(); ) {
      if (next.group(1) == null) {
        inQuotes = !inQuotes;
      } else {
        (inQuotes ? quoted : filled).add(Integer.valueOf(next.group(1)));
      }
    }
    return quoted.stream().anyMatch(index -> index >= arguments || filled.contains(index));
  }
}
