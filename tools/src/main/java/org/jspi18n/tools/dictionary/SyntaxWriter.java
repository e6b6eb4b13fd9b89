package org.jspi18n.tools.dictionary;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.syntax.FileFormat;

/** How one format spells keys, texts and objects. Where they go is not its business. */
interface SyntaxWriter {
  static SyntaxWriter of(FileFormat format, Style style) {
    return switch (format) {
      case JSON -> new JsonWriter(style);
      case YAML -> new YamlWriter(style);
      case PROPERTIES -> new PropertiesWriter(style);
      case XML_PROPERTIES -> new XmlPropertiesWriter(style);
    };
  }

  /**
   * A key and its new value.
   *
   * @param indent that of its line; null if it shares the line with others
   */
  String member(Member member, @Nullable String indent, boolean inBrackets);

  /** A text to stand where the old one is typed; null if the whole member must be written anew. */
  @Nullable String replacement(String text, String old, boolean inBrackets);

  /** The whole value of a file that has none yet, with no line end after it. */
  String document(Member root);

  /** An object's new members, each on its own lines. */
  default String lines(Member object, String indent, String lineEnd) {
    return object.added().stream()
        .map(each -> indent + member(each, indent, false))
        .collect(Collectors.joining(lineEnd));
  }
}
