package org.jspi18n.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an {@code Accept-Language} header. A bad entry is passed over, alone. */
public final class AcceptLanguage {
  private static final int MAX_ENTRIES = 32;
  private static final Pattern QUALITY =
      Pattern.compile("\\s*+[qQ]\\s*+=\\s*+(0(?:\\.\\d{0,9})?|1(?:\\.0{0,9})?|\\.\\d{1,9})\\s*+");

  private record Wish(Language language, double quality) {}

  private AcceptLanguage() {}

  /** The acceptable languages, the most wanted first. */
  public static List<Language> parse(String header) {
    List<Wish> wishes = new ArrayList<>();
    int start = 0;
    for (int count = 0; count < MAX_ENTRIES && start < header.length(); count++) {
      int comma = header.indexOf(',', start);
      int end = comma < 0 ? header.length() : comma;
      String entry = header.substring(start, end);
      int semicolon = entry.indexOf(';');
      Language language = Language.parse(semicolon < 0 ? entry : entry.substring(0, semicolon));
      double quality = semicolon < 0 ? 1 : quality(entry.substring(semicolon + 1));
      if (language != null && quality > 0) {
        wishes.add(new Wish(language, quality));
      }
      start = end + 1;
    }
    wishes.sort(Comparator.comparingDouble(Wish::quality).reversed());
    return wishes.stream().map(Wish::language).toList();
  }

  private static double quality(String parameter) {
    Matcher quality = QUALITY.matcher(parameter);
    return quality.matches() ? Double.parseDouble(quality.group(1)) : 0;
  }
}
