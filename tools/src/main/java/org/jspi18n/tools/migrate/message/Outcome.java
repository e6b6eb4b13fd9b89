package org.jspi18n.tools.migrate.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.setup.SetupAdvice;
import org.jspi18n.tools.webapp.Framework;

/**
 * What a migration has converted, what it has left, and what it has to say. It grows as the run
 * goes on.
 *
 * @param warnings differences that belong to no one place
 */
public record Outcome(
    Rewrite rewrite,
    SetupAdvice advice,
    List<Conversion> converted,
    Set<Tag> left,
    List<Note> notes,
    Set<String> warnings) {
  /** An empty one. */
  public Outcome(Rewrite rewrite, SetupAdvice advice) {
    this(
        rewrite,
        advice,
        new ArrayList<>(),
        new HashSet<>(),
        new ArrayList<>(),
        new LinkedHashSet<>());
  }

  public void add(Conversion conversion) {
    converted.add(conversion);
    notes.addAll(conversion.notes());
    rewrite.of(conversion.message().page()).addAll(conversion.edits());
  }

  /** Notes something about a tag, after its name. */
  public void note(Note.Kind kind, Page page, Tag tag, String text) {
    notes.add(new Note(kind, page, tag.start(), tag.qualifiedName() + text));
  }

  public void note(Note.Kind kind, OldMessage message, String text) {
    notes.add(Note.on(message, kind, text));
  }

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

  public List<Conversion> converted(Framework framework) {
    return converted.stream().filter(conversion -> conversion.framework() == framework).toList();
  }

  public boolean isLeft(Tag message) {
    return left.contains(message);
  }
}
