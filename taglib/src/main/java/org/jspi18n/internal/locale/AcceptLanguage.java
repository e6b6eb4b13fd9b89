package org.jspi18n.internal.locale;

import java.util.ArrayList;
import java.util.List;
import org.jspi18n.internal.support.Strings;

/** Reads an {@code Accept-Language} header. A bad entry is passed over, alone. */
public final class AcceptLanguage {
  private static final int MAX_ENTRIES = 32;

  private AcceptLanguage() {}

  /** The acceptable languages, the most wanted first. */
  public static List<Language> parse(String header) {
    List<Language> languages = new ArrayList<>(4);
    List<Double> qualities = new ArrayList<>(4);
    int start = 0;
    for (int count = 0; count < MAX_ENTRIES && start < header.length(); count++) {
      int comma = header.indexOf(',', start);
      int end = comma < 0 ? header.length() : comma;
      String entry = header.substring(start, end);
      int semicolon = entry.indexOf(';');
      Language language = Language.parse(semicolon < 0 ? entry : entry.substring(0, semicolon));
      double quality = semicolon < 0 ? 1 : quality(entry.substring(semicolon + 1));
      if (language != null && quality > 0) {
        int place = qualities.size();
        while (place > 0 && qualities.get(place - 1) < quality) {
          place--;
        }
        languages.add(place, language);
        qualities.add(place, quality);
      }
      start = end + 1;
    }
    return languages;
  }

  /** The number of {@code q=0.8}; 0 if that is malformed. Not a pattern: each request has a few. */
  private static double quality(String parameter) {
    int equals = parameter.indexOf('=');
    if (equals < 0 || !Strings.strip(parameter.substring(0, equals)).equalsIgnoreCase("q")) {
      return 0;
    }
    String number = Strings.strip(parameter.substring(equals + 1));
    int point = number.indexOf('.');
    double digits = 0;
    double divisor = 1;
    for (int i = 0; i < number.length(); i++) {
      int digit = number.charAt(i) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
        divisor *= point >= 0 && i > point ? 10 : 1;
      } else if (i != point) {
        return 0;
      }
    }
    return digits <= divisor ? digits / divisor : 0;
  }
}
