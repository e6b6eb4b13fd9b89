package org.jspi18n.internal.dictionary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders versions as people read them: 10 is above 9, and 1.10 above 1.9. */
public final class Versions {
  private static final Pattern PIECE = Pattern.compile("\\d+|[^\\d.]+");

  private Versions() {}

  /** No version is the lowest, and a word such as {@code -beta} is below the release it ends. */
  public static int compare(String one, String other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.compareTo(other);
    }
    List<String> ones = pieces(one);
    List<String> others = pieces(other);
    for (int i = 0; i < Math.max(ones.size(), others.size()); i++) {
      int order =
          comparePieces(
              i < ones.size() ? ones.get(i) : "0", i < others.size() ? others.get(i) : "0");
      if (order != 0) {
        return order;
      }
    }
    return one.compareTo(other);
  }

  private static List<String> pieces(String version) {
    List<String> pieces = new ArrayList<>();
    for (Matcher piece = PIECE.matcher(version); piece.find(); ) {
      pieces.add(piece.group());
    }
    return pieces;
  }

  private static int comparePieces(String one, String other) {
    if (isNumber(one) && isNumber(other)) {
      return new BigInteger(one).compareTo(new BigInteger(other));
    }
    return isNumber(one) == isNumber(other)
        ? one.compareTo(other)
        : Boolean.compare(isNumber(one), isNumber(other));
  }

  private static boolean isNumber(String piece) {
    return piece.charAt(0) >= '0' && piece.charAt(0) <= '9';
  }
}
