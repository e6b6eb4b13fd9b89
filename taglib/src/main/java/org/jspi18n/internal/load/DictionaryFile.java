package org.jspi18n.internal.load;

import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.layout.SourceMap;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.Decoder;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.template.Markup;

/**
 * One file, read.
 *
 * @param content its id and version, and its terms by language
 * @param location the index of its location; a later one overrides an earlier one
 * @param source null unless it was asked for, and for a class
 */
public record DictionaryFile(
    Resource resource,
    int location,
    LoadedDictionary content,
    Ending ending,
    @Nullable Source source) {
  /**
   * How a file is typed.
   *
   * @param root null if it has no value at all
   */
  public record Source(
      FileName name,
      Decoder.Decoded decoded,
      @Nullable SourceNode root,
      SourceMap map,
      Markup markup) {}

  /** How a file ends, which may show that it is still being written. */
  enum Ending {
    EMPTY,
    MID_LINE,
    LINE_END;

    static Ending of(String text) {
      if (text.isEmpty()) {
        return EMPTY;
      }
      return text.endsWith("\n") || text.endsWith("\r") ? LINE_END : MID_LINE;
    }
  }

  /** Where its location is, as messages name it: {@code /WEB-INF/i18n}, {@code classpath:i18n}. */
  public String locationName() {
    String name = resource.name();
    int end = Math.max(0, name.length() - resource.relativePath().length());
    return name.substring(0, end).replaceFirst("(?<=.)[/\\\\]$", "");
  }

  /** How many entries it has, over all languages. */
  public int size() {
    return content.layers().values().stream().mapToInt(terms -> terms.terms().size()).sum();
  }
}
