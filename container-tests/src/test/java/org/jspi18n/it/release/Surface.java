package org.jspi18n.it.release;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What users depend on, as lines such as {@code tag only offers attribute lang}. A later version
 * may offer more, and demand less.
 */
record Surface(SortedSet<String> lines) {
  private static final String OFFERS = " offers ";
  private static final String DEMANDS = " demands ";

  Surface() {
    this(new TreeSet<>());
  }

  static Surface of(Collection<String> lines) {
    return new Surface(new TreeSet<>(lines));
  }

  void offers(String subject, String what) {
    lines.add(subject + OFFERS + what);
  }

  void demands(String subject, String what) {
    lines.add(subject + DEMANDS + what);
  }

  Set<String> subjects() {
    return lines.stream().map(Surface::subjectOf).collect(Collectors.toSet());
  }

  /** The offers that the later version lacks, and its new demands on those who use this one. */
  List<String> breaksIn(Surface later) {
    Set<String> subjects = subjects();
    return Stream.concat(
            lines.stream()
                .filter(line -> line.contains(OFFERS) && !later.lines.contains(line))
                .map(line -> "gone: " + line),
            later.lines.stream()
                .filter(line -> line.contains(DEMANDS) && !lines.contains(line))
                .filter(line -> subjects.contains(subjectOf(line)))
                .map(line -> "new: " + line))
        .toList();
  }

  private static String subjectOf(String line) {
    return line.split(OFFERS + "|" + DEMANDS)[0];
  }
}
