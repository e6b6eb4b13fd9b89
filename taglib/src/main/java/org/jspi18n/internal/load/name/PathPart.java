package org.jspi18n.internal.load.name;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.LanguageName;

/**
 * A part of a path where its language may stand: one or more words of a folder's or the file's
 * name.
 *
 * @param path without its extension
 * @param name the language that the part spells, if any
 */
record PathPart(String path, int start, int end, Place place, @Nullable LanguageName name) {
  /** Where it stands. Of two parts that are equally likely, the one in the earlier place wins. */
  enum Place {
    /** {@code fr/shop}. */
    FOLDER,
    /** {@code fr/admin/shop}. */
    OUTER_FOLDER,
    /** {@code shop/fr}. */
    WHOLE_NAME,
    /** {@code shop_fr}. */
    END_OF_NAME,
    /** {@code fr_shop}, {@code shop_fr_v2}, {@code values-fr/shop}. */
    ELSEWHERE
  }

  private static final String DEFAULT_ID = "messages";
  private static final Pattern WORD = Pattern.compile("[^-_./]+");
  private static final Pattern REGION_FOLDER = Pattern.compile("[a-z]{2,3}/[A-Z]{2}");
  private static final int MAX_WORDS = 6;

  /** {@code en_EN} and {@code kab-KAB}, where a tool wanted a region and there was none. */
  private static final Pattern ECHO = Pattern.compile("(?i)([a-z]{2,3})[-_]\\1");

  /** Every part, from left to right and the longer first. */
  static List<PathPart> allOf(String path) {
    List<MatchResult> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(path); word.find(); ) {
      words.add(word.toMatchResult());
    }
    List<PathPart> parts = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      for (int last = Math.min(words.size(), first + MAX_WORDS) - 1; last >= first; last--) {
        int start = words.get(first).start();
        int end = words.get(last).end();
        String text = path.substring(start, end);
        Place place = placeOf(path, start, end);
        if (!text.contains("/")) {
          parts.add(new PathPart(path, start, end, place, nameOf(text)));
        } else if ((place == Place.FOLDER || place == Place.OUTER_FOLDER) && isRegionFolder(text)) {
          parts.add(new PathPart(path, start, end, place, nameOf(text.replace('/', '-'))));
        }
      }
    }
    return parts;
  }

  /** {@code de/CH} is one language, and not German beside Chamorro. */
  private static boolean isRegionFolder(String text) {
    Language language =
        REGION_FOLDER.matcher(text).matches() ? Language.parse(text.replace('/', '-')) : null;
    return language != null && Cldr.hasLocale(language);
  }

  private static Place placeOf(String path, int start, int end) {
    boolean startsSegment = start == 0 || path.charAt(start - 1) == '/';
    if (end == path.length()) {
      return startsSegment ? Place.WHOLE_NAME : Place.END_OF_NAME;
    }
    if (!startsSegment || path.charAt(end) != '/') {
      return Place.ELSEWHERE;
    }
    return end == path.lastIndexOf('/') ? Place.FOLDER : Place.OUTER_FOLDER;
  }

  private static @Nullable LanguageName nameOf(String text) {
    LanguageName name = LanguageName.parse(text);
    Matcher echo = ECHO.matcher(text);
    boolean real =
        name != null && !name.language().hasVariant() && Cldr.isRegion(name.language().region());
    return echo.matches() && !real ? LanguageName.parse(echo.group(1)) : name;
  }

  boolean isInFolder() {
    return end <= path.lastIndexOf('/');
  }

  boolean contains(PathPart other) {
    return start <= other.start && other.end <= end && end - start > other.end - other.start;
  }

  String text() {
    return path.substring(start, end);
  }

  /** The path up to and with this part. */
  String prefix() {
    return path.substring(0, end);
  }

  String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  String stem() {
    return path.substring(folder().length());
  }

  /** The name without this part. Where that leaves nothing, the folder gives the id. */
  String id() {
    if (isInFolder()) {
      return stem();
    }
    if (place == Place.WHOLE_NAME) {
      return start == 0
          ? DEFAULT_ID
          : path.substring(path.lastIndexOf('/', start - 2) + 1, start - 1);
    }
    int stem = folder().length();
    return start == stem
        ? path.substring(end + 1)
        : path.substring(stem, start - 1) + path.substring(end);
  }

  /** The same for all files that differ only in this part. */
  String family() {
    return isInFolder()
        ? path.substring(0, start) + "*" + path.substring(end)
        : folder() + id() + "*";
  }
}
