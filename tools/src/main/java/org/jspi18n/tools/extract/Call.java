package org.jspi18n.tools.extract;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspi18n.tools.extract.Message.Variable;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.rewrite.Edits;

/**
 * Puts an expression in the place of a sentence, where no tag can stand: in an attribute of a JSP
 * tag, or of an element of a JSP document.
 */
final class Call {
  private final Printout printout;
  private final Sentence sentence;
  private final Place place;
  private final char quote;
  private final Map<String, String> values = new LinkedHashMap<>();

  /** The quote is the one that the attribute does not use. */
  Call(Printout printout, Sentence sentence, Message message, Place place, char quote)
      throws LeftException {
    this.printout = printout;
    this.sentence = sentence;
    this.place = place;
    this.quote = quote;
    for (Variable variable : message.variables()) {
      String code = Expressions.only(printout.source(variable.token()));
      if (code == null || !printout.settings().readsEl()) {
        throw new LeftException(Reason.NO_EXPRESSION);
      }
      if (place.isScript() && code.matches("(?is).*(escape|encode).*")) {
        throw new LeftException(Reason.ESCAPED_IN_SCRIPT);
      }
      values.put(variable.name(), code);
    }
    if (place == Place.ATTRIBUTE && !values.isEmpty() && message.words(0).matches("(?s).*[&<].*")) {
      throw new LeftException(Reason.LIKE_CODE);
    }
    if (!printout.settings().writesEl() && !mayBeJava()) {
      throw new LeftException(Reason.NO_EXPRESSION);
    }
  }

  /** A Java expression must be all of its attribute. */
  private boolean mayBeJava() {
    return printout.attribute() != null
        && !printout.page().file().isXml()
        && place == Place.STRING
        && values.isEmpty()
        && sentence.end() - sentence.start() == printout.text().length();
  }

  void write(String term, Edits edits) {
    edits.replace(
        printout.span(sentence.start(), sentence.end()),
        printout.settings().writesEl() ? el(term) : java(term));
  }

  private String el(String term) {
    String arguments = quote + term + quote;
    if (!values.isEmpty()) {
      arguments +=
          values.entrySet().stream()
              .map(each -> quote + each.getKey() + quote + ": " + each.getValue())
              .collect(Collectors.joining(", ", ", {", "}"));
    }
    if (place != Place.ATTRIBUTE) {
      return "${i18n." + (place.isScript() ? "js" : "text") + "(" + arguments + ")}";
    }
    // The values were printed as they are, and t would escape them.
    return values.isEmpty()
        ? "${i18n.t(" + arguments + ")}"
        : "${i18n.text("
            + arguments
            + ").replace(&apos;&quot;&apos;, &apos;&amp;quot;&apos;)}"
                .replace("&apos;", quote == '\'' ? "'" : "&apos;");
  }

  private String java(String term) {
    String literal = quote == '"' ? '"' + term + '"' : "\\\"" + term + "\\\"";
    return "<%= org.jspi18n.web.I18n.translator(request).text(" + literal + ") %>";
  }
}
