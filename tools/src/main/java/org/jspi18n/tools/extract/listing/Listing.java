package org.jspi18n.tools.extract.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.extract.code.CodeMessage;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.translation.WordCount;

/** The report of {@code extract}: a table of the words by place, and then each text that stays. */
public final class Listing {
  private static final int LONGEST_TEXT = 80;
  private static final String ROW = "%-28s%8s%8s\n";

  private final boolean hasMapOf;
  private final Map<Area, Integer> wordsTaken = new EnumMap<>(Area.class);
  private final Map<Area, Integer> wordsLeft = new EnumMap<>(Area.class);
  private final Map<Reason.Outcome, StringBuilder> lists = new EnumMap<>(Reason.Outcome.class);
  private final List<String> remarks = new ArrayList<>();
  private int left;

  /** The version of Java decides how the calls are spelt that it suggests. */
  public Listing(int java) {
    this.hasMapOf = java == 0 || java > 8;
  }

  public void addTaken(Area area, String words) {
    wordsTaken.merge(area, WordCount.of(words), Integer::sum);
  }

  /** Adds those of one file, with the function that tells the line of a position. */
  public void add(String file, IntUnaryOperator lines, List<Remark> found) {
    for (Remark remark :
        found.stream().distinct().sorted(Comparator.comparingInt(Remark::position)).toList()) {
      if (remark.reason().outcome == Reason.Outcome.LEFT) {
        left++;
        wordsLeft.merge(remark.area(), WordCount.of(remark.text()), Integer::sum);
      }
      lists
          .computeIfAbsent(remark.reason().outcome, absent -> new StringBuilder())
          .append(
              new Place(file, lines.applyAsInt(remark.position()))
                  + ": "
                  + remark.reason().message
                  + describe(file, remark)
                  + "\n");
    }
  }

  private String describe(String file, Remark remark) {
    CodeMessage message = remark.message();
    if (message == null) {
      String text = StringUtils.normalizeSpace(remark.text());
      return text.isEmpty() ? "" : ": " + StringUtils.abbreviate(text, "…", LONGEST_TEXT);
    }
    if (remark.area() != Area.CLASSES && remark.area() != Area.CODE) {
      return ": " + remark.text();
    }
    JavaCall call = JavaCall.of(message);
    return ": "
        + call.text()
        + "\n    "
        + call.code(Terms.suggestion(file, remark.text()), message.kind(), hasMapOf);
  }

  /** Adds a sentence, without its full stop, on a guess or on what was not read. */
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  /** How many texts stay. */
  public int left() {
    return left;
  }

  public String text() {
    StringBuilder report = new StringBuilder("\n" + ROW.formatted("Words", "Taken", "Left"));
    for (Area area : Area.values()) {
      report.append(
          row(area.title, wordsTaken.getOrDefault(area, 0), wordsLeft.getOrDefault(area, 0)));
    }
    report.append(row("All", sum(wordsTaken), sum(wordsLeft)));
    lists.forEach((outcome, lines) -> report.append("\n" + outcome.heading + ":\n").append(lines));
    return report + (remarks.isEmpty() ? "" : "\n" + String.join(".\n", remarks) + ".\n");
  }

  private static int sum(Map<Area, Integer> words) {
    return words.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static String row(String title, int taken, int stay) {
    return ROW.formatted(
        title, String.format(Locale.ROOT, "%,d", taken), String.format(Locale.ROOT, "%,d", stay));
  }
}
