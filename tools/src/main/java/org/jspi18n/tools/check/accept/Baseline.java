package org.jspi18n.tools.check.accept;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.text.AtomicFiles;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.RowFile;
import org.jspi18n.tools.translation.Wording;

/** A file of accepted findings. Each line accepts one, and holds no line number and no message. */
public final class Baseline {
  /**
   * What a finding is known by, from one run to the next.
   *
   * @param where its dictionary, or else its file
   */
  public record Identity(String kind, String where, String term, String language, String detail) {
    public static Identity of(Finding finding, Path webapp) {
      Finding.Topic topic = finding.topic();
      String where = topic.dictionary();
      if (where.isEmpty()) {
        // A report names a file outside the webapp from the current folder, which may be any.
        String file = finding.place().file();
        Path found = finding.place().fileIn(webapp);
        boolean inside = found != null && found.startsWith(webapp.toAbsolutePath().normalize());
        where = inside ? file : file.substring(file.lastIndexOf('/') + 1);
      }
      return new Identity(
          finding.kind().id(), where, topic.term(), topic.language(), topic.detail());
    }

    public List<String> row() {
      return List.of(kind, where, term, language, detail);
    }

    /** A comma that is added to a source text outdates nothing anew. */
    private Identity inPlace() {
      boolean outdated = kind.equals(Kind.OUTDATED_TRANSLATION.id());
      return outdated ? new Identity(kind, where, term, language, Wording.essenceOf(detail)) : this;
    }

    /** A term or a text is known again in another file. Other findings are too much alike. */
    private Identity anywhere() {
      boolean named = !term.isEmpty() || kind.equals(Kind.HARD_CODED_TEXT.id());
      return named ? new Identity(kind, "", term, language, inPlace().detail) : this;
    }
  }

  /**
   * Findings, parted by a baseline.
   *
   * @param gone how many of its lines accept nothing now
   */
  public record Verdict(List<Finding> fresh, List<Finding> accepted, int gone) {}

  private static final int COLUMNS = 5;
  private static final RowFile.Layout LAYOUT =
      new RowFile.Layout(
          "baseline",
          1,
          "Findings that check accepts: kind, dictionary or file, term, language, detail.");

  private final Path path;
  private final Path webapp;
  private final RowFile file;
  private final List<Identity> lines = new ArrayList<>();

  /** Those of kinds that this run does not look for, which it can neither confirm nor drop. */
  private final List<Identity> unjudged = new ArrayList<>();

  /**
   * Reads one. It is empty if there is no such file.
   *
   * @throws IOException naming the file and line, if it is damaged or of a newer format
   */
  public Baseline(Path path, Path webapp, Set<Kind> lookedFor) throws IOException {
    this.path = path;
    this.webapp = webapp;
    this.file = new RowFile(path, LAYOUT);
    Set<String> ids = lookedFor.stream().map(Kind::id).collect(Collectors.toSet());
    file.read(row -> add(row, ids));
  }

  private boolean add(JsonNode row, Set<String> lookedFor) {
    if (row.size() != COLUMNS || !RowFile.startsWithStrings(row, COLUMNS)) {
      return false;
    }
    List<String> cells = row.valueStream().map(JsonNode::asText).toList();
    (lookedFor.contains(cells.get(0)) ? lines : unjudged)
        .add(new Identity(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4)));
    return true;
  }

  /** Findings in their own file are matched first, so that a new one is named where it is. */
  public Verdict judge(List<Finding> findings) {
    List<Finding> accepted = new ArrayList<>();
    List<Finding> fresh = findings;
    List<Identity> unused = lines;
    for (Function<Identity, Identity> key :
        List.<Function<Identity, Identity>>of(Identity::inPlace, Identity::anywhere)) {
      Map<Identity, Deque<Identity>> waiting = new HashMap<>();
      unused.forEach(
          line ->
              waiting.computeIfAbsent(key.apply(line), absent -> new ArrayDeque<>(1)).add(line));
      List<Finding> left = new ArrayList<>();
      for (Finding finding : fresh) {
        Deque<Identity> same = waiting.get(key.apply(Identity.of(finding, webapp)));
        (same != null && same.poll() != null ? accepted : left).add(finding);
      }
      fresh = left;
      unused = waiting.values().stream().flatMap(Deque::stream).toList();
    }
    return new Verdict(fresh, accepted, unused.size());
  }

  /** Writes the file anew, so that it accepts just these. */
  public void replaceWith(List<Finding> findings) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    findings.forEach(finding -> rows.add(Identity.of(finding, webapp).row()));
    unjudged.forEach(line -> rows.add(line.row()));
    Optional<FileChange> change = file.changeTo(rows);
    if (change.isPresent()) {
      AtomicFiles.writeOne(path, change.get().after());
    }
  }
}
