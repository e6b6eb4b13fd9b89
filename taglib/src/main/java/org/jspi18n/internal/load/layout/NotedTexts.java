package org.jspi18n.internal.load.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.support.Sets;

/**
 * Chrome and translation tools wrap each text in an object with notes: {@code {"description": …,
 * "message": …}}. A term prints its first key, which must not be a note.
 */
final class NotedTexts {
  private static final Set<String> TEXTS =
      Sets.of("message", "defaultMessage", "string", "translation", "text");
  private static final Set<String> NOTES =
      Sets.of(
          "description",
          "placeholders",
          "comment",
          "developer_comment",
          "context",
          "note",
          "notes",
          "meaning",
          "character_limit",
          "crowdinContext");

  private NotedTexts() {}

  /** An object's fields, with its text moved to the front if a note stands there. */
  static List<Tree.Field> textFirst(List<Tree.Field> fields) {
    if (fields.isEmpty() || !isNote(fields.get(0))) {
      return fields;
    }
    List<Tree.Field> sorted = new ArrayList<>(fields);
    sorted.sort(Comparator.comparing(field -> !isText(field) && !field.key().equals("value")));
    return sorted;
  }

  private static boolean isNote(Tree.Field field) {
    return NOTES.contains(field.key()) || field.key().equals("id") || field.key().equals("example");
  }

  /** Every key stays a term, since an ordinary file may well have a message and a description. */
  static Tree.Fields withTextFirst(Tree.Fields terms, FileName name, FileLog log) {
    List<Tree.Field> noted =
        terms.fields().stream().filter(NotedTexts::isNoted).collect(Collectors.toList());
    if (noted.isEmpty() || noted.size() * 2 < terms.fields().size()) {
      return terms;
    }
    if (name.id().equals("messages") && noted.size() * 2 > terms.fields().size()) {
      log.notRead(
          noted.get(0).line(),
          "its texts have notes, as in Chrome's form: each term prints its message, and descriptions and placeholders are not read");
    }
    return new Tree.Fields(
        terms.fields().stream().map(NotedTexts::withTextFirst).collect(Collectors.toList()));
  }

  private static Tree.Field withTextFirst(Tree.Field term) {
    if (!(term.value() instanceof Tree.Fields object) || !object.all(NotedTexts::isTextOrNote)) {
      return term;
    }
    List<Tree.Field> fields = new ArrayList<>(object.fields());
    if (!object.any(field -> isText(field) && field.value() instanceof Tree.Scalar)) {
      fields.add(
          new Tree.Field(
              "message", term.line(), term.column(), new Tree.Scalar("", term.line()), null));
    }
    fields.sort(Comparator.comparing(field -> !isText(field)));
    return new Tree.Field(
        term.key(), term.line(), term.column(), new Tree.Fields(fields), term.source());
  }

  private static boolean isNoted(Tree.Field term) {
    return term.value() instanceof Tree.Fields object
        && object.all(NotedTexts::isTextOrNote)
        && object.any(NotedTexts::isText);
  }

  private static boolean isTextOrNote(Tree.Field field) {
    return isText(field) || NOTES.contains(field.key());
  }

  private static boolean isText(Tree.Field field) {
    return TEXTS.contains(field.key());
  }
}
