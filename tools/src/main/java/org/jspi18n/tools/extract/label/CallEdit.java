package org.jspi18n.tools.extract.label;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.label.Phrase.Variable;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Edits;

/**
 * Puts an expression in the place of a sentence, where no tag can stand: in an attribute of a JSP
 * tag, or of an element of a JSP document.
 */
final class CallEdit {
  private final Printout printout;
  private final Sentence sentence;
  private final TextContext place;
  private final char quote;
  private final Map<String, String> values = new LinkedHashMap<>();

  /** The quote is the one that the attribute does not use. */
  CallEdit(Printout printout, Sentence sentence, Phrase message, TextContext place, char quote)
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
    if (place == TextContext.ATTRIBUTE
        && !values.isEmpty()
        && message.words(0).matches("(?s).*[&<].*")) {
      throw new LeftException(Reason.LIKE_CODE);
    }
    if (!values.isEmpty() && !printout.settings().hasEl3()) {
      throw new LeftException(Reason.NEEDS_EL_3);
    }
    if (!printout.settings().hasI18n() && !mayBeJava()) {
      throw new LeftException(Reason.NO_EXPRESSION);
    }
  }

  /** A Java expression must be all of its attribute, and many tags allow none in their body. */
  private boolean mayBeJava() {
    Page page = printout.page();
    Tag around = page.tagAround(printout.span(sentence.first()).start());
    boolean allowed =
        around == null
            || page.code().stream().anyMatch(code -> around.body().contains(code.start()))
            || Stream.concat(Stream.of(around), around.ancestors())
                .allMatch(tag -> tag.library() == Taglib.CORE);
    return allowed
        && printout.settings().allowsJava()
        && printout.attribute() != null
        && place == TextContext.STRING
        && values.isEmpty()
        && sentence.end() - sentence.start() == printout.text().length();
  }

  void write(String term, Edits edits) {
    edits.replace(
        printout.span(sentence.start(), sentence.end()),
        printout.settings().hasI18n() ? el(term) : java(term));
  }

  private String el(String term) {
    String arguments = quote + term + quote;
    if (!values.isEmpty()) {
      arguments +=
          values.entrySet().stream()
              .map(each -> quote + each.getKey() + quote + ": " + each.getValue())
              .collect(Collectors.joining(", ", ", {", "}"));
    }
    if (place != TextContext.ATTRIBUTE) {
      return "${i18n." + (place.isScript() ? "js" : "text") + "(" + arguments + ")}";
    }
    if (values.isEmpty()) {
      return "${i18n.t(" + arguments + ")}";
    }
    // The values were printed as they are, and t would escape them. This is XML, unescaped once.
    String quotes = "'&quot;', '&amp;quot;'".replace("'", quote == '"' ? "&apos;" : "'");
    return "${i18n.text(" + arguments + ").replace(" + quotes + ")}";
  }

  private String java(String term) {
    String literal = quote == '"' ? '"' + term + '"' : "\\\"" + term + "\\\"";
    return "<%= org.jspi18n.web.I18n.translator(request).text(" + literal + ") %>";
  }
}
