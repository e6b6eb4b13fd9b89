package org.jspi18n.tools.extract.label;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Tag;

/** Decides how a label is given each value, so that the value prints as it did. */
record LabelValues(Printout printout, TextContext place) {
  private static final Pattern ESCAPES = Pattern.compile("(?i)escape|encode");
  private static final Pattern FOR_SCRIPT =
      Pattern.compile("(?i)(escape|encode|for)\\w*(script|js|java)|(script|js)escape");

  /** A label joins the items of a list, which c:out prints in brackets. */
  private static final Pattern LIKE_A_LIST =
      Pattern.compile("(?s).*(\\w[^su\\W]s|List|Set|Array|\\blist)\\s*}|\\$\\{\\s*[\\[{].*");

  private static final Pattern CHOOSES_WORDS =
      Pattern.compile(
          "(?:[?:]|out\\.print(?:ln)?\\()\\s*\\(?\\s*(?:\"[^\"<]*\\p{L}[^\"]*\"|'[^'<]*\\p{L}[^']*')");

  /** Whether a value is one of several wordings, as in {@code ${n == 1 ? 'item' : 'items'}}. */
  boolean choosesWords(Token value) {
    return printout.constructs(value.start(), value.end()).stream()
        .filter(construct -> value.text().isEmpty() && construct.role() == Role.VALUE)
        .map(construct -> construct.span().of(printout.page().text()))
        .filter(code -> code.contains("?") || code.contains("if"))
        .anyMatch(CHOOSES_WORDS.asPredicate());
  }

  /**
   * A value as an attribute of the label, with its quotes. Null if it must stay as it is, in a
   * param's body, since a label escapes its attributes.
   */
  @Nullable String asAttribute(Token value) throws LeftException {
    String source = printout.source(value);
    String escaped = printout.constructOf(value) == null ? null : whatIsEscaped(value, source);
    if (!place.isScript()) {
      return escaped;
    }
    Tag tag = printout.tagOf(value);
    boolean escapesHtml =
        escaped != null
            || ESCAPES.matcher(source).find()
            || (tag != null && tag.name().matches("out|write"));
    if (FOR_SCRIPT.matcher(source).find() || (escapesHtml && place == TextContext.SCRIPT)) {
      throw new LeftException(Reason.ESCAPED_IN_SCRIPT);
    }
    // A script's label reads a param's body as HTML, and would drop what looks like a tag.
    if (escapesHtml || tag != null || printout.constructOf(value) == null) {
      return escaped;
    }
    if (Scriptlets.isExpression(source)) {
      return quoted("<%= String.valueOf(" + Scriptlets.inside(source) + ") %>");
    }
    return source.startsWith("${") ? quoted(source) : null;
  }

  /** The expression that a {@code c:out} or {@code fn:escapeXml} prints, in quotes; or null. */
  private @Nullable String whatIsEscaped(Token value, String source) {
    Tag tag = printout.tagOf(value);
    if (!printout.settings().writesEl()) {
      return null;
    }
    if (tag != null) {
      Attribute attribute = tag.escapedValue();
      return attribute != null
              && Expressions.only(attribute.typed()) != null
              && !LIKE_A_LIST.matcher(attribute.typed()).matches()
          ? attribute.quote() + attribute.typed() + attribute.quote()
          : null;
    }
    String code = Expressions.insideEscapeXml(source);
    return code == null || LIKE_A_LIST.matcher("${" + code + "}").matches()
        ? null
        : quoted("${" + code + "}");
  }

  /** Null for code that would have to be quoted otherwise in an attribute. */
  private @Nullable String quoted(String code) {
    if (code.contains("\\") || (printout.page().file().isXml() && code.matches("(?s).*[<&].*"))) {
      return null;
    }
    return !code.contains("\"") ? '"' + code + '"' : !code.contains("'") ? "'" + code + "'" : null;
  }
}
