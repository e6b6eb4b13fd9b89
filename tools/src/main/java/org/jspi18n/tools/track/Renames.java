package org.jspi18n.tools.track;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Wording;

/** Keeps the record in step with translations that were renamed, moved or deleted. */
final class Renames {
  private final SourceRecord record;
  private final List<Tracked> all;

  /** The recorded keys that no translation has now. */
  private final Set<SourceRecord.Key> orphans;

  Renames(SourceRecord record, List<Tracked> all) {
    this.record = record;
    this.all = all;
    this.orphans = new HashSet<>(record.keys());
    all.forEach(each -> orphans.remove(each.key()));
  }

  /** Gives a translation under a new key the line that it had under its old one. */
  void follow() {
    // In another dictionary, and then under another term.
    follow((key, fingerprint) -> List.of(key.language(), fingerprint, key.term()));
    follow((key, fingerprint) -> List.of(key.language(), fingerprint, key.dictionary()));
  }

  /** Only where one key went and one came with the same traits. */
  private void follow(BiFunction<SourceRecord.Key, String, List<Object>> traits) {
    Map<List<Object>, List<SourceRecord.Key>> went = new HashMap<>();
    for (SourceRecord.Key key : orphans) {
      for (String fingerprint : record.fingerprintsOf(key)) {
        went.computeIfAbsent(traits.apply(key, fingerprint), absent -> new ArrayList<>()).add(key);
      }
    }
    Map<List<Object>, List<SourceRecord.Key>> came =
        all.stream()
            .filter(each -> !went.isEmpty() && record.fingerprintsOf(each.key()).isEmpty())
            .collect(
                Collectors.groupingBy(
                    each -> traits.apply(each.key(), Wording.of(each.translation()).fingerprint()),
                    Collectors.mapping(Tracked::key, Collectors.toList())));
    came.forEach(
        (same, keys) -> {
          List<SourceRecord.Key> old = went.getOrDefault(same, List.of());
          if (keys.size() == 1 && old.size() == 1 && orphans.remove(old.get(0))) {
            record.move(old.get(0), keys.get(0));
          }
        });
  }

  /**
   * Removes the lines of deleted translations, and returns how many. A language or a dictionary
   * that is gone altogether keeps its lines, since another run's options may find it.
   */
  int removeDeleted() {
    Set<List<Object>> seen =
        all.stream().map(each -> layerOf(each.key())).collect(Collectors.toSet());
    List<SourceRecord.Key> deleted =
        orphans.stream().filter(key -> seen.contains(layerOf(key))).toList();
    deleted.forEach(record::remove);
    deleted.forEach(orphans::remove);
    return deleted.size();
  }

  /** The lines that stay though their translations were not found. */
  int kept() {
    return orphans.size();
  }

  private static List<Object> layerOf(SourceRecord.Key key) {
    return List.of(key.dictionary(), key.language());
  }
}
