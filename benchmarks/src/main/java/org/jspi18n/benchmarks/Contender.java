package org.jspi18n.benchmarks;

import java.util.List;
import java.util.stream.Collectors;

/** One way to write a page. */
enum Contender {
  EMPTY_TAG("", ""),
  JSON("<i18n:scope use='site'>", "</i18n:scope>"),
  BUNDLE("<i18n:scope use='texts'>", "</i18n:scope>"),
  NO_SCOPE("", ""),
  LARGE_DICTIONARY("<i18n:scope use='zlarge'>", "</i18n:scope>"),
  FIRST_STEP("<i18n:scope use='zsteps' lang='de-AT' fallbackLang='fr'>", "</i18n:scope>"),
  FOURTH_STEP("<i18n:scope use='zsteps' lang='pt-BR' fallbackLang='fr'>", "</i18n:scope>"),
  SET_BUNDLE("", ""),
  BASE_NAME("", ""),
  SPRING("", "");

  static final String DIRECTIVES =
      "<%@ page session='false' contentType='text/html;charset=UTF-8' %><%@ taglib prefix='i18n' uri='jspi18n.tags' %>"
          + "<%@ taglib prefix='fmt' uri='jakarta.tags.fmt' %><%@ taglib prefix='fn' uri='jakarta.tags.functions' %>"
          + "<%@ taglib prefix='spring' uri='http://www.springframework.org/tags' %><%@ taglib prefix='limit' uri='/WEB-INF/limit.tld' %>";

  private final String before;
  private final String after;

  Contender(String before, String after) {
    this.before = before;
    this.after = after;
  }

  /** What a request does once, however many pages it includes. */
  String setUp() {
    return this == SET_BUNDLE ? "<fmt:setBundle basename='texts' scope='SCOPE'/>" : "";
  }

  String labels(List<Integer> terms) {
    return terms.stream()
        .map(term -> "<li>" + label(Terms.key(term), Kind.ofTerm(term)) + "</li>\n")
        .collect(Collectors.joining("", before, after));
  }

  private String label(String key, Kind kind) {
    List<String> variables = kind.variables();
    return switch (this) {
      case EMPTY_TAG -> "<limit:label term='" + key + "'" + kind.attributes() + "/>";
      case JSON, NO_SCOPE, LARGE_DICTIONARY, FIRST_STEP, FOURTH_STEP ->
          "<i18n:label term='" + key + "'" + kind.attributes() + "/>";
      case BUNDLE ->
          withArguments("i18n:label", " term='" + key + "'", "args", "i18n:param", variables);
      case SPRING ->
          withArguments(
              "spring:message",
              " htmlEscape='" + isText(kind) + "' code='" + key + "'",
              "arguments",
              "spring:argument",
              variables);
      case SET_BUNDLE, BASE_NAME ->
          withArguments(
              "fmt:message",
              " key='" + key + "'",
              "",
              "fmt:param",
              variables.stream()
                  .map(name -> isText(kind) ? "fn:escapeXml(" + name + ")" : name)
                  .toList());
    };
  }

  /** Peers escape only where a value needs it. */
  private static boolean isText(Kind kind) {
    return kind == Kind.ONE_VALUE || kind == Kind.TWO_VALUES;
  }

  private static String withArguments(
      String tag, String attributes, String attributeForOne, String child, List<String> values) {
    if (values.isEmpty()) {
      return "<" + tag + attributes + "/>";
    }
    if (values.size() == 1 && !attributeForOne.isEmpty()) {
      return "<" + tag + attributes + " " + attributeForOne + "='${" + values.get(0) + "}'/>";
    }
    return values.stream()
        .map(value -> "<" + child + " value='${" + value + "}'/>")
        .collect(Collectors.joining("", "<" + tag + attributes + ">", "</" + tag + ">"));
  }
}
