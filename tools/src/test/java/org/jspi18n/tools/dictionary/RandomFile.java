package org.jspi18n.tools.dictionary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Types a dictionary in a random format and style, by no code of the editor's. */
final class RandomFile {
  private final Random random;
  private final String lineEnd;
  private final String indent;
  private final boolean escapes;
  private final boolean nests;
  private int comments;

  RandomFile(Random random) {
    this.random = random;
    this.lineEnd = random.nextInt(3) == 0 ? "\r\n" : "\n";
    this.indent = " ".repeat(1 + random.nextInt(4));
    this.escapes = random.nextBoolean();
    this.nests = random.nextBoolean();
  }

  /** Its comments are {@code note0}, {@code note1} and so on. */
  int comments() {
    return comments;
  }

  /** Puts a value into a tree, with the term's dots as objects or as they are. */
  void put(
      Map<String, Object> tree, List<String> above, String term, List<String> below, Object value) {
    List<String> keys = new ArrayList<>(above);
    keys.addAll(nests ? List.of(term.split("\\.")) : List.of(term));
    keys.addAll(below);
    Map<String, Object> object = tree;
    for (String key : keys.subList(0, keys.size() - 1)) {
      object = asObject(object.computeIfAbsent(key, absent -> new LinkedHashMap<>()));
    }
    object.put(keys.get(keys.size() - 1), value);
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> asObject(Object value) {
    return (Map<String, Object>) value;
  }

  String json(Map<String, Object> object, String outer) {
    boolean oneLine = random.nextInt(4) == 0;
    StringBuilder typed = new StringBuilder("{");
    int left = object.size();
    for (Map.Entry<String, Object> member : object.entrySet()) {
      typed
          .append(oneLine ? "" : lineEnd + outer + indent)
          .append(quoted(member.getKey()))
          .append(": ");
      typed.append(
          member.getValue() instanceof Map<?, ?> inner
              ? json(asObject(inner), outer + indent)
              : value(member.getValue()));
      typed.append(--left > 0 || random.nextInt(5) == 0 ? "," : "");
    }
    String comment = oneLine || !getsComment(object) ? "" : lineEnd + "// note" + comments++;
    return typed + comment + (oneLine ? "" : lineEnd + outer) + "}";
  }

  String yaml(Map<String, Object> object, String outer) {
    StringBuilder typed = new StringBuilder();
    object.forEach(
        (key, value) -> {
          typed
              .append(getsComment(object) ? outer + "# note" + comments++ + lineEnd : "")
              .append(outer)
              .append(key)
              .append(":");
          if (value instanceof Map<?, ?> inner) {
            typed.append(lineEnd).append(yaml(asObject(inner), outer + indent));
          } else if (value instanceof String text && text.matches("(?!null$)[a-z][a-z ]*[a-z]")) {
            typed
                .append(random.nextBoolean() ? " " : " >-" + lineEnd + outer + indent)
                .append(text)
                .append(lineEnd);
          } else {
            typed.append(" ").append(value(value)).append(lineEnd);
          }
        });
    return typed.toString();
  }

  /** One inside a plural goes with it, if a single text takes its place. */
  private boolean getsComment(Map<String, Object> object) {
    return random.nextInt(4) == 0 && !object.containsKey("other");
  }

  String properties(Map<String, List<String>> entries) {
    StringBuilder typed = new StringBuilder();
    String separator = List.of("=", " = ", ": ", " ").get(random.nextInt(4));
    entries.forEach(
        (term, texts) -> {
          String quoted = quoted(texts.get(0));
          typed
              .append(random.nextInt(4) == 0 ? "# note" + comments++ + lineEnd : "")
              .append(term)
              .append(separator);
          typed.append(random.nextInt(6) == 0 ? "\\" + lineEnd + indent : "");
          typed
              .append(quoted.substring(1, quoted.length() - 1).replaceFirst("^[ =:]", "\\\\$0"))
              .append(lineEnd);
        });
    return typed.toString();
  }

  private String value(Object value) {
    return value instanceof List<?> items
        ? items.stream().map(this::value).collect(Collectors.joining(", ", "[", "]"))
        : quoted((String) value);
  }

  private String quoted(String text) {
    StringBuilder typed = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      boolean odd = c < ' ' || c == '\u0085' || c == '\u2028' || (escapes && c > '~');
      typed.append(
          odd
              ? String.format(Locale.ROOT, "\\u%04x", (int) c)
              : c == '"' || c == '\\' ? "\\" + c : c);
    }
    return typed + "\"";
  }
}
