package org.jspi18n.tools.migrate.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.rewrite.SetupAdvice;
import org.jspi18n.tools.webapp.Framework;

/** What a migration has converted, what it has left, and what it has to say. */
public final class Outcome {
  private final Rewrite rewrite;
  private final SetupAdvice advice;
  private final List<Conversion> conversions = new ArrayList<>();
  private final Set<Tag> left = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public Outcome(Rewrite rewrite, SetupAdvice advice) {
    this.advice = advice;
    this.rewrite = rewrite;
  }

  public void add(Conversion conversion) {
    conversions.add(conversion);
    notes.addAll(conversion.notes());
    rewrite.of(conversion.message().page()).addAll(conversion.edits());
  }

  public void leave(Page page, Tag message, UnsafeException reason) {
    left.add(message);
    add(Note.left(page, message, String.valueOf(reason.getMessage())));
  }

  public void add(Note note) {
    notes.add(note);
  }

  /** Names a difference that belongs to no one place. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public void warnOfJvmLocale(Framework framework) {
    if (!converted(framework).isEmpty()) {
      warn(
          "For a language that has no file, "
              + framework
              + " tried the JVM's language first. Labels never do: set i18n.defaultLang if you relied on that.");
    }
  }

  public SetupAdvice advice() {
    return advice;
  }

  public Rewrite rewrite() {
    return rewrite;
  }

  public List<Conversion> converted() {
    return conversions;
  }

  public List<Conversion> converted(Framework framework) {
    return conversions.stream().filter(conversion -> conversion.framework() == framework).toList();
  }

  public boolean isLeft(Tag message) {
    return left.contains(message);
  }

  public int messages() {
    return conversions.size() + left.size();
  }

  public List<Note> notes() {
    return notes;
  }

  public Set<String> warnings() {
    return warnings;
  }
}
