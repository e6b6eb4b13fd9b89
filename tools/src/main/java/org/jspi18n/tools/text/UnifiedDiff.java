package org.jspi18n.tools.text;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.List;
import org.jspi18n.tools.text.Edits.Edit;

/**
 * Prints edits as a unified diff. The edits say which lines differ; a search for them would take
 * quadratic time where most lines do.
 */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 1;

  private final Patch<String> patch = new Patch<>();
  private int linesAdded;

  private UnifiedDiff() {}

  public static String of(String name, String text, Edits changes) {
    UnifiedDiff diff = new UnifiedDiff();
    Lines lines = new Lines(text);
    List<Edit> edits = changes.inOrder();
    int next = 0;
    while (next < edits.size()) {
      int first = next;
      int firstLine = lines.numberAt(edits.get(first).span().start());
      int lastLine = firstLine;
      while (next < edits.size() && lines.numberAt(edits.get(next).span().start()) <= lastLine) {
        lastLine = lines.numberAt(edits.get(next++).span().end());
      }
      Span stretch = lines.span(firstLine, lastLine);
      diff.add(
          firstLine - 1,
          stretch.of(text).lines().toList(),
          Edits.apply(edits.subList(first, next), text, stretch).lines().toList());
    }
    List<String> printed =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name, "b/" + name, text.lines().toList(), diff.patch, CONTEXT_LINES);
    return String.join("\n", printed) + "\n";
  }

  /** Adds a changed stretch, less the lines at its ends that stay. */
  private void add(int index, List<String> before, List<String> after) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    if (!before.equals(after)) {
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(index + head, before.subList(head, before.size() - tail)),
              new Chunk<>(index + head + linesAdded, after.subList(head, after.size() - tail))));
      linesAdded += after.size() - before.size();
    }
  }
}
