package org.jspi18n.tools.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.AtomicFiles;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Progress;
import org.jspi18n.tools.text.UnifiedDiff;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The changes that one command makes to an application's files. They are written in an order in
 * which every page works after each step, so that a run may stop anywhere and the next finishes it.
 */
public final class Rewrite {
  private final Webapp webapp;
  private final Directives directives;
  private final List<FileChange> otherFiles = new ArrayList<>();
  private final Set<Path> unshown = new HashSet<>();
  private final Map<Page, Edits> edits = new HashMap<>();
  private final Map<Page, Edits> cleanUps = new HashMap<>();

  public Rewrite(Webapp webapp) {
    this.webapp = webapp;
    this.directives = new Directives(webapp.pages());
  }

  /** Where this library is declared, and under which prefix. */
  public Directives directives() {
    return directives;
  }

  /** Adds a change that the pages will need, such as one to a dictionary. */
  public void add(FileChange change) {
    otherFiles.add(change);
  }

  /** The same for a file that only the tools read, and that the diff therefore leaves out. */
  public void addUnshown(FileChange change) {
    otherFiles.add(change);
    unshown.add(change.path());
  }

  /** The edits of a page, to add to. */
  public Edits of(Page page) {
    return edits.computeIfAbsent(page, absent -> new Edits());
  }

  /** Those of its edits that take away what other files need until they are changed. */
  public Edits cleanUpOf(Page page) {
    return cleanUps.computeIfAbsent(page, absent -> new Edits());
  }

  /**
   * Each write in its turn. A page may be written more than once, each time with more of its edits.
   */
  List<FileChange> steps() {
    List<FileChange> steps = new ArrayList<>(otherFiles);
    for (int stage = 0; stage < 3; stage++) {
      for (Page page : webapp.pages().all()) {
        boolean shared = directives.servesOthers(page);
        Edits directive = directives.editsOf(page);
        List<Edits> stages = List.of(directive, of(page), cleanUpOf(page));
        boolean due =
            stage == 0
                ? shared
                : !stages.get(stage).isEmpty() || (stage == 1 && !shared && !directive.isEmpty());
        if (due) {
          Edits soFar = new Edits();
          stages.subList(0, stage + 1).forEach(soFar::addAll);
          steps.add(new FileChange(page.file().path(), page.file().charset(), page.text(), soFar));
        }
      }
    }
    return steps;
  }

  /**
   * Prints the diff and a report, writes the files if asked to, and prints the last line. The
   * report comes first, since a run that stops has still made the changes that it tells of. On a
   * terminal, a run that writes prints no diff, which would only bury the report.
   */
  public void finish(String report, String tally, boolean write, Consumer<String> out)
      throws IOException {
    List<FileChange> steps = steps();
    Map<Path, FileChange> latest = new HashMap<>();
    steps.forEach(step -> latest.put(step.path(), step));
    List<FileChange> whole = new ArrayList<>(otherFiles);
    webapp
        .pages()
        .all()
        .forEach(page -> Stream.ofNullable(latest.get(page.file().path())).forEach(whole::add));
    StringBuilder diff = new StringBuilder();
    for (FileChange change : whole) {
      check(change, write);
      if (!unshown.contains(change.path())) {
        diff.append(UnifiedDiff.of(webapp.nameOf(change.path()), change.before(), change.edits()));
      }
    }
    webapp.progress().close();
    out.accept(write && Progress.isOnTerminal() ? report : diff + report);
    if (write && !steps.isEmpty()) {
      write(steps);
    }
    String files =
        write ? "Files written: %,d." : "Files to change: %,d. Nothing is written without --write.";
    out.accept("\n" + tally + " " + String.format(Locale.ROOT, files, whole.size()) + "\n");
  }

  /** Finds what would stop a run halfway, before it starts. */
  private static void check(FileChange change, boolean write) throws IOException {
    change.after();
    Path path = change.path();
    if (write
        && Files.exists(path)
        && !(Files.isWritable(path) && Files.isWritable(path.toRealPath().getParent()))) {
      throw new IOException(path + " or its folder is read-only, so no file was changed");
    }
  }

  /** Writes the files, and prints nothing. */
  public void write() throws IOException {
    List<FileChange> steps = steps();
    for (FileChange step : steps) {
      check(step, true);
    }
    write(steps);
  }

  private void write(List<FileChange> steps) throws IOException {
    Set<Path> written = new HashSet<>();
    try (AtomicFiles files = new AtomicFiles(webapp.project().webapp().resolve("WEB-INF"))) {
      for (FileChange step : steps) {
        try {
          if (written.add(step.path())
              && Files.exists(step.path())
              && !Arrays.equals(
                  Files.readAllBytes(step.path()), step.before().getBytes(step.charset()))) {
            throw new IOException("it was changed after it was read");
          }
          files.write(step.path(), step.after());
        } catch (IOException failure) {
          throw new IOException(
              step.path()
                  + " was not written: "
                  + failure
                  + ". The pages work as they are; run again for the rest",
              failure);
        }
      }
    }
  }
}
