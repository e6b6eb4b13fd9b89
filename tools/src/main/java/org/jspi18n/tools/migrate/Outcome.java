package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.webapp.Framework;

/** What a migration has converted, what it has left, and what it has to say. */
final class Outcome {
  private final Rewrite rewrite;
  private final List<Conversion> conversions = new ArrayList<>();
  private final Set<Tag> left = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean advisesFilter;

  Outcome(Rewrite rewrite) {
    this.rewrite = rewrite;
  }

  void add(Conversion conversion) {
    conversions.add(conversion);
    notes.addAll(conversion.notes());
    editsOf(conversion.message().page()).addAll(conversion.edits());
  }

  void leave(Page page, Tag message, Unsafe reason) {
    left.add(message);
    add(Note.left(page, message, String.valueOf(reason.getMessage())));
  }

  void add(Note note) {
    notes.add(note);
  }

  /** Names a difference that belongs to no one place. */
  void warn(String warning) {
    warnings.add(warning);
  }

  void warnOfJvmLocale(Framework framework) {
    if (!converted(framework).isEmpty()) {
      warn(
          "For a language that has no file, "
              + framework
              + " tried the JVM's language first. Labels never do: set i18n.defaultLang if you relied on that.");
    }
  }

  void adviseFilter() {
    advisesFilter = true;
  }

  Edits editsOf(Page page) {
    return rewrite.of(page);
  }

  List<Conversion> converted() {
    return conversions;
  }

  List<Conversion> converted(Framework framework) {
    return conversions.stream().filter(conversion -> conversion.framework() == framework).toList();
  }

  boolean isLeft(Tag message) {
    return left.contains(message);
  }

  int messages() {
    return conversions.size() + left.size();
  }

  List<Note> notes() {
    return notes;
  }

  Set<String> warnings() {
    return warnings;
  }

  boolean advisesFilter() {
    return advisesFilter;
  }
}
