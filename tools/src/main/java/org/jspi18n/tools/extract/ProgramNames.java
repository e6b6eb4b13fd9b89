package org.jspi18n.tools.extract;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.StartTag;
import org.jspi18n.tools.extract.sentence.Sentence;

/**
 * What stands between a page's tags like a text, and is a name for a program.
 *
 * @param classes the page's CSS classes, which a list of icons or a style guide spells out
 * @param keys where the body of each of SiteMesh's {@code <content tag>} starts, which the layout
 *     may compare
 */
record ProgramNames(Set<String> classes, Set<Integer> keys) {
  static ProgramNames in(Document document) {
    ProgramNames names = new ProgramNames(new HashSet<>(), new HashSet<>());
    CharSequence html = document.printout().text();
    for (StartTag tag : document.tags()) {
      names.classes.addAll(List.of(tag.keyword("class").split("\\s+")));
      if (tag.name().equals("content") && tag.has("tag")) {
        IntStream.range(tag.end(), html.length())
            .filter(i -> !Character.isWhitespace(html.charAt(i)))
            .limit(1)
            .forEach(names.keys::add);
      }
    }
    return names;
  }

  /** A class such as {@code active} is also a word, so only names with a hyphen count. */
  boolean include(Sentence sentence) {
    List<String> words = List.of(sentence.wording().replace(".", "").split(" "));
    return (sentence.wording().matches("\\p{Graph}*") && keys.contains(sentence.start()))
        || (sentence.wording().contains("-") && classes.containsAll(words));
  }
}
