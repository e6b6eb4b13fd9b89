package org.jspi18n.tools.check.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Coverage.Item;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.translation.Translations;

/**
 * One language's row of the table, which every report takes its figures from.
 *
 * @param copies the translations that only repeat their source text
 */
public record Tally(Coverage coverage, Map<Column, List<Item>> columns, List<Item> copies) {
  /** Each source text is in just one. */
  public enum Column {
    TRANSLATED,
    DRAFTS,
    OUTDATED,
    MISSING;

    static Column of(Item item) {
      if (item.is(State.MISSING) || item.is(State.OUTDATED)) {
        return item.is(State.MISSING) ? MISSING : OUTDATED;
      }
      return item.standing().isDraft() ? DRAFTS : TRANSLATED;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    String title() {
      return StringUtils.capitalize(id());
    }
  }

  static Tally of(Coverage coverage, Translations translations) {
    return new Tally(
        coverage,
        coverage.items().stream()
            .collect(
                Collectors.groupingBy(
                    Column::of, () -> new EnumMap<>(Column.class), Collectors.toList())),
        coverage.copies(translations));
  }

  List<Item> in(Column column) {
    return columns.getOrDefault(column, List.of());
  }

  int texts(Column column) {
    return in(column).size();
  }

  int words(Column column) {
    return Coverage.wordsIn(in(column));
  }
}
