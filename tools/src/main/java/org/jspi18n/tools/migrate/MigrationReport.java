package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.Conversion;
import org.jspi18n.tools.migrate.message.Note;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.webapp.Webapp;

/** What migrate prints after the diff. */
record MigrationReport(Webapp webapp, Outcome outcome) {
  String text() {
    StringBuilder report = new StringBuilder(list("Texts", webapp.bundles().describe()));
    for (Note.Kind kind : Note.Kind.values()) {
      report.append(list(kind.heading(), notes(kind)));
    }
    return report
        .append(repairs())
        .append(
            list(
                "Other differences",
                Stream.concat(untried().stream(), outcome.warnings().stream()).toList()))
        .toString();
  }

  private List<String> notes(Note.Kind kind) {
    return outcome.notes().stream()
        .filter(note -> note.kind() == kind)
        .sorted(
            Comparator.comparing((Note note) -> note.page().file().name())
                .thenComparing(Note::position))
        .map(
            note ->
                webapp.placeOf(note.page(), note.position())
                    + ": "
                    + note.message().replaceAll("\\s+", " "))
        .toList();
  }

  private String repairs() {
    Map<String, Set<Integer>> linesByFile = new TreeMap<>();
    for (Conversion conversion : outcome.converted()) {
      for (Place place : conversion.repairs().stream().map(BundleText::place).toList()) {
        linesByFile.computeIfAbsent(place.file(), absent -> new TreeSet<>()).add(place.line());
      }
    }
    List<String> files = new ArrayList<>();
    linesByFile.forEach((file, lines) -> files.add(file + ":" + StringUtils.join(lines, ", ")));
    int count = linesByFile.values().stream().mapToInt(Set::size).sum();
    return list(
        "Texts that lost their apostrophes, as l'ami {0} did, and are repaired (" + count + ")",
        files);
  }

  private List<String> untried() {
    long count = outcome.converted().stream().filter(Conversion::untried).count();
    return count == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "Labels that were not tried, since no file that was found has their text: %,d. Name the files' folder or jar with --classpath. If Spring has the texts from elsewhere, set i18n.messageSource.",
                count));
  }

  private static String list(String heading, List<String> lines) {
    return lines.isEmpty() ? "" : "\n" + heading + ":\n" + String.join("\n", lines) + "\n";
  }
}
