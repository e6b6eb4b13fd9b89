package org.jspi18n.tools.track;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.track.FileHistory.Revision;

/**
 * Takes the translations of one file back through its revisions. At a merge each follows the side
 * that it came from, since it was made from that side's source text.
 */
final class Walk {
  private final FileHistory file;
  private final NavigableMap<Revision, List<Lineage>> waiting =
      new TreeMap<>(Comparator.comparingInt(Revision::order));

  Walk(FileHistory file) {
    this.file = file;
  }

  /** Leaves in each lineage the source text that it was made from. */
  void run(Revision newest, List<Lineage> lineages) throws IOException {
    passOn(lineages, file.textsOnDisk(), List.of(newest));
    while (!waiting.isEmpty()) {
      Map.Entry<Revision, List<Lineage>> next = waiting.pollFirstEntry();
      Revision revision = next.getKey();
      for (Map.Entry<FileHistory, List<Lineage>> bySource :
          next.getValue().stream().collect(Collectors.groupingBy(Lineage::sourceFile)).entrySet()) {
        Map<String, List<String>> sources = bySource.getKey().textsAt(revision.commit());
        if (sources != null) {
          bySource.getValue().forEach(lineage -> lineage.standBeside(sources));
        }
      }
      passOn(next.getValue(), file.textsOf(revision), revision.parents());
    }
  }

  /** Hands each to the first parent that has it. Where none has, it was written and stays. */
  private void passOn(
      List<Lineage> lineages, @Nullable Map<String, List<String>> texts, List<Revision> parents)
      throws IOException {
    List<Lineage> left = lineages;
    List<Revision> readable = readable(parents);
    for (Revision parent : readable) {
      Map<String, List<String>> older = Objects.requireNonNull(file.textsOf(parent));
      left = handOver(left, parent, lineage -> lineage.isIn(older));
    }
    if (texts != null && readable.size() == 1 && !left.isEmpty()) {
      Map<String, List<String>> older = Objects.requireNonNull(file.textsOf(readable.get(0)));
      Map<List<String>, List<String>> gone = new HashMap<>();
      older.forEach(
          (key, value) -> {
            if (!texts.containsKey(key)) {
              gone.computeIfAbsent(value, absent -> new ArrayList<>()).add(key);
            }
          });
      handOver(left, readable.get(0), lineage -> lineage.followRename(older, gone));
    }
  }

  /** Returns those that the parent does not take. */
  private List<Lineage> handOver(
      List<Lineage> lineages, Revision parent, Predicate<Lineage> takes) {
    List<Lineage> left = new ArrayList<>();
    for (Lineage lineage : lineages) {
      (takes.test(lineage) ? waiting.computeIfAbsent(parent, absent -> new ArrayList<>()) : left)
          .add(lineage);
    }
    return left;
  }

  /** A revision that deleted the file or left it malformed is passed over for those before it. */
  private List<Revision> readable(List<Revision> revisions) throws IOException {
    List<Revision> readable = new ArrayList<>();
    Set<Revision> seen = new HashSet<>(revisions);
    for (Deque<Revision> next = new ArrayDeque<>(revisions); !next.isEmpty(); ) {
      Revision revision = next.remove();
      if (file.textsOf(revision) != null) {
        readable.add(revision);
      } else {
        revision.parents().stream().filter(seen::add).forEach(next::add);
      }
    }
    return readable;
  }
}
