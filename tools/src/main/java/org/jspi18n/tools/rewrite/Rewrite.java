package org.jspi18n.tools.rewrite;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.SourceFile;
import org.jspi18n.tools.text.AtomicFile;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.UnifiedDiff;

/** The changes that one command makes to an application's files. */
public final class Rewrite {
  private record Change(Path path, Charset charset, String before, Edits edits) {
    String after() {
      return edits.applyTo(before);
    }
  }

  private final Pages pages;
  private final Directives directives;
  private final Map<Page, Edits> edits = new HashMap<>();
  private final List<Change> otherFiles = new ArrayList<>();

  public Rewrite(Pages pages) {
    this.pages = pages;
    this.directives = new Directives(pages);
  }

  /** The prefix that this library's tags get. */
  public String prefix() {
    return directives.prefix();
  }

  /** The edits of a page, to add to. */
  public Edits of(Page page) {
    return edits.computeIfAbsent(page, absent -> new Edits());
  }

  /**
   * The edits of a file that is no page, and need not exist yet. Such files are written first, so
   * that a failure leaves no page without its texts.
   */
  public Edits ofFile(Path file, Charset charset, String text) {
    Change change = new Change(file, charset, text, new Edits());
    otherFiles.add(change);
    return change.edits();
  }

  /** Declares this library in a page, unless it is declared above that position already. */
  public void declare(Page page, int firstUse) {
    directives.declare(page, firstUse);
  }

  /** The same beside another library's declaration, for every page that shares that one. */
  public void declareBeside(Page page, Page.Declaration other, int firstUse) {
    directives.declareBeside(page, other, firstUse);
  }

  /** The unified diff of all files, under the names that a report gives them. */
  public String diff(Function<Path, String> names) {
    return changes().stream()
        .map(change -> UnifiedDiff.of(names.apply(change.path()), change.before(), change.edits()))
        .collect(Collectors.joining());
  }

  /** Replaces each file atomically. */
  public void write() throws IOException {
    List<Change> changes = changes();
    int written = 0;
    for (Change change : changes) {
      try {
        AtomicFile.write(change.path(), change.after().getBytes(change.charset()));
        written++;
      } catch (IOException failure) {
        throw new IOException(
            "%s is unchanged: %s. %s of %s files were written; run again for the rest"
                .formatted(change.path(), failure, written, changes.size()),
            failure);
      }
    }
  }

  /** The sentence that ends a report. */
  public String summary(boolean written) {
    return String.format(
        Locale.ROOT,
        written
            ? "Files written: %,d."
            : "Files to change: %,d. Nothing is written without --write.",
        changes().size());
  }

  private List<Change> changes() {
    List<Change> changes = new ArrayList<>(otherFiles);
    Map<Page, Edits> declarations = directives.edits();
    for (Page page : pages.all()) {
      Edits all = declarations.getOrDefault(page, new Edits());
      all.addAll(of(page));
      SourceFile file = page.file();
      changes.add(new Change(file.path(), file.charset(), file.text(), all));
    }
    changes.removeIf(change -> change.after().equals(change.before()));
    return changes;
  }
}
