package org.jspi18n.internal.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.template.LocalizedTemplate;

/** Writes a section's texts as they are typed, as JSON that can stand in a script element. */
final class SectionJson {

  /** The dot after a key's first section. One in a sentence or a range such as 2..4 is none. */
  private static final Pattern SECTION = Pattern.compile("([^.\\s]++)\\.(?![.\\s]|$)");

  private static final Pattern UNSAFE = Pattern.compile("[\\x00-\\x1f\"\\\\<>&'\\u2028\\u2029]");
  private static final Pattern VARIANT =
      Pattern.compile("(?s)(.+?)(?:_(?:zero|one|two|few|many|other|plural|male|female)){1,2}");
  private static final int MAX_DEPTH = 64;

  private SectionJson() {}

  /**
   * The texts are by dotted key, and were found along the chain. A key has several if it is a list.
   */
  static String of(Map<String, List<LocalizedTemplate>> texts, List<Language> chain) {
    Map<String, List<LocalizedTemplate>> kept = new LinkedHashMap<>(texts);
    kept.keySet().removeIf(key -> isBorrowedVariant(key, texts, chain));
    return object(kept, 0);
  }

  /**
   * Whether it is a variant that only a fallback language has, such as {@code box_zero}. That is
   * left out, since a script would prefer it to the {@code box_other} or {@code box} of the
   * visitor's own language.
   */
  private static boolean isBorrowedVariant(
      String key, Map<String, List<LocalizedTemplate>> texts, List<Language> chain) {
    Matcher variant = VARIANT.matcher(key);
    ToIntFunction<String> rank =
        each ->
            texts.containsKey(each)
                ? chain.indexOf(texts.get(each).get(0).language())
                : chain.size();
    return variant.matches()
        && (rank.applyAsInt(variant.group(1)) < rank.applyAsInt(key)
            || (key.endsWith("_zero")
                && rank.applyAsInt(key.replaceFirst("zero$", "other")) < rank.applyAsInt(key)));
  }

  private static String object(Map<String, List<LocalizedTemplate>> texts, int depth) {
    Map<String, Map<String, List<LocalizedTemplate>>> members = new LinkedHashMap<>();
    texts.forEach(
        (key, text) -> {
          Matcher section = SECTION.matcher(key);
          // Where a stands beside a.b, it cannot be an object as well.
          boolean nested =
              depth < MAX_DEPTH && section.lookingAt() && !texts.containsKey(section.group(1));
          members
              .computeIfAbsent(nested ? section.group(1) : key, absent -> new LinkedHashMap<>())
              .put(nested ? key.substring(section.end()) : "", text);
        });
    StringJoiner json = new StringJoiner(",", "{", "}");
    members.forEach(
        (key, below) ->
            json.add(
                string(key)
                    + ":"
                    + (texts.containsKey(key) ? value(texts.get(key)) : object(below, depth + 1))));
    return json.toString();
  }

  private static String value(List<LocalizedTemplate> texts) {
    String strings =
        texts.stream()
            .map(text -> string(text.template().source()))
            .collect(Collectors.joining(","));
    return texts.size() == 1 ? strings : "[" + strings + "]";
  }

  private static String string(String text) {
    return '"'
        + Strings.replace(text, UNSAFE, unsafe -> Escape.unicode(unsafe.group().charAt(0)))
        + '"';
  }
}
