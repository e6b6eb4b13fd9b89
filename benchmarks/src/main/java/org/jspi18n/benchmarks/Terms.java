package org.jspi18n.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The generated dictionaries. */
final class Terms {
  static final int USUAL = 3000;
  private static final int A_PAGE = 30;

  private Terms() {}

  static String key(int number) {
    return "page" + number / A_PAGE + ".term" + number;
  }

  /** The terms of a page: of these kinds in turn, and spread over the dictionary. */
  static List<Integer> ofPage(int labels, List<Kind> mix) {
    List<Kind> kinds = List.of(Kind.values());
    return IntStream.range(0, labels)
        .mapToObj(
            i ->
                i * 7 % (USUAL / kinds.size()) * kinds.size()
                    + kinds.indexOf(mix.get(i % mix.size())))
        .toList();
  }

  static String bundle(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> key(i) + "=" + Kind.ofTerm(i).bundleText(i) + "\n")
        .collect(Collectors.joining());
  }

  static String xmlBundle(int size) {
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                "<entry key=\"%s\">%s</entry>\n"
                    .formatted(key(i), Kind.ofTerm(i).bundleText(i).replace("<", "&lt;")))
        .collect(
            Collectors.joining(
                "",
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
                <properties>
                """,
                "</properties>\n"));
  }

  /** With a section for each page, as people write YAML. */
  static String yaml(int size) {
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                (i % A_PAGE == 0 ? "page" + i / A_PAGE + ":\n" : "")
                    + "  term%d: %s\n".formatted(i, Kind.ofTerm(i).jsonEntry(i)))
        .collect(Collectors.joining());
  }

  static String json(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> "\"" + key(i) + "\": " + Kind.ofTerm(i).jsonEntry(i))
        .collect(Collectors.joining(",\n", "{", "}"));
  }
}
