package org.jspi18n.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One way to write a page. */
enum Contender {
  EMPTY_TAG(""),
  JSON("use='site'"),
  /** The request names its scope, so that one compiled page serves several comparisons. */
  ANY_SCOPE(
      "use='<%= request.getAttribute(\"use\") %>' lang='<%= request.getAttribute(\"lang\") %>' fallbackLang='<%= request.getAttribute(\"fallback\") %>'"),
  BUNDLE("use='texts'"),
  /** The page of {@link #SET_BUNDLE}, once {@code migrate} has converted it. */
  MIGRATED(""),
  /** A page of hard-coded English, once {@code extract} has converted it. */
  EXTRACTED(""),
  SET_BUNDLE(""),
  SPRING("");

  static final String PAGE = "<%@ page session='false' contentType='text/html;charset=UTF-8' %>";

  private final String scope;

  Contender(String scope) {
    this.scope = scope;
  }

  /** The tools' pages are applications of their own, as their users' would be. */
  String contextPath() {
    return this == MIGRATED || this == EXTRACTED ? "/" + name().toLowerCase(Locale.ROOT) : "";
  }

  String directives() {
    return PAGE
        + switch (this) {
          case EMPTY_TAG -> taglib("limit", "/WEB-INF/limit.tld");
          case JSON, ANY_SCOPE, BUNDLE -> taglib("i18n", "jspi18n.tags");
          case SET_BUNDLE, MIGRATED ->
              taglib("fmt", "jakarta.tags.fmt") + taglib("fn", "jakarta.tags.functions");
          case EXTRACTED -> taglib("c", "jakarta.tags.core");
          case SPRING -> taglib("spring", "http://www.springframework.org/tags");
        };
  }

  static String taglib(String prefix, String uri) {
    return "<%@ taglib prefix='" + prefix + "' uri='" + uri + "' %>";
  }

  /** What a request does once, however many pages it includes. */
  String setUp(boolean includes) {
    return this == SET_BUNDLE || this == MIGRATED
        ? "<fmt:setBundle basename='texts'" + (includes ? " scope='request'/>" : "/>")
        : "";
  }

  String labels(List<Integer> terms) {
    String labels =
        terms.stream().map(term -> "<li>" + label(term) + "</li>\n").collect(Collectors.joining());
    return scope.isEmpty() ? labels : "<i18n:scope " + scope + ">" + labels + "</i18n:scope>";
  }

  private String label(int term) {
    String key = Terms.key(term);
    Kind kind = Kind.ofTerm(term);
    List<String> variables = kind.variables();
    return switch (this) {
      case EMPTY_TAG -> "<limit:label term='" + key + "'" + kind.attributes() + "/>";
      case JSON, ANY_SCOPE -> "<i18n:label term='" + key + "'" + kind.attributes() + "/>";
      case BUNDLE ->
          IntStream.range(0, variables.size())
              .mapToObj(i -> " arg" + i + "='${" + variables.get(i) + "}'")
              .collect(Collectors.joining("", "<i18n:label term='" + key + "'", "/>"));
      case EXTRACTED ->
          kind.bundleText(term)
              .replace("{0}", "<c:out value='${a}'/>")
              .replace("{1}", "<c:out value='${b}'/>");
      case SPRING -> {
        String start = "spring:message htmlEscape='" + isText(kind) + "' code='" + key + "'";
        yield variables.size() == 1
            ? "<" + start + " arguments='${" + variables.get(0) + "}'/>"
            : withChildren(start, "spring:argument", variables);
      }
      case SET_BUNDLE, MIGRATED ->
          withChildren(
              "fmt:message key='" + key + "'",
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

  private static String withChildren(String start, String child, List<String> values) {
    return values.isEmpty()
        ? "<" + start + "/>"
        : values.stream()
            .map(value -> "<" + child + " value='${" + value + "}'/>")
            .collect(
                Collectors.joining(
                    "", "<" + start + ">", "</" + start.substring(0, start.indexOf(' ')) + ">"));
  }
}
