package org.jspi18n.benchmarks;

import java.util.List;
import java.util.Locale;

/** A kind of text, as each dictionary format writes it and as each tag fills it. */
enum Kind {
  PLAIN("This is the text of term %d", "\"This is the text of term %d\"", "", List.of()),
  ONE_VALUE(
      "Hello {0}, this is term %d", "\"Hello ${a}, this is term %d\"", " a='${a}'", List.of("a")),
  TWO_VALUES(
      "{0} wrote to {1} in term %d",
      "\"${a} wrote to ${b} in term %d\"", " a='${a}' b='${b}'", List.of("a", "b")),
  PLURAL(
      "{0,choice,1#One file|1<{0} files} in term %d",
      "{\"one\": \"One file in term %d\", \"other\": \"${val} files in term %<d\"}",
      " val='${n}'",
      List.of("n")),
  NUMBER(
      "The total is {0,number} in term %d",
      "\"The total is ${x, number} in term %d\"", " x='${x}'", List.of("x")),
  DATE(
      "Due on {0,date,long} in term %d",
      "\"Due on ${d, date, long} in term %d\"", " d='${d}'", List.of("d"));

  private final String bundleText;
  private final String jsonEntry;
  private final String attributes;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is.
  private final List<String> variables;

  Kind(String bundleText, String jsonEntry, String attributes, List<String> variables) {
    this.bundleText = bundleText;
    this.jsonEntry = jsonEntry;
    this.attributes = attributes;
    this.variables = variables;
  }

  /** Terms take the kinds in turn. */
  static Kind ofTerm(int number) {
    return values()[number % values().length];
  }

  String bundleText(int number) {
    return String.format(Locale.ROOT, bundleText, number);
  }

  String jsonEntry(int number) {
    return String.format(Locale.ROOT, jsonEntry, number);
  }

  /** A label's attributes for the JSON text. */
  String attributes() {
    return attributes;
  }

  /** The request attributes that fill the bundle's text. */
  List<String> variables() {
    return variables;
  }
}
