package org.jspi18n.tools.migrate.label;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.PageVariables;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;

/**
 * How a label takes one argument.
 *
 * @param value null if the argument's own body stays
 * @param wasEscaped whether the page escaped the value itself, which the label now does for it
 */
record Param(Argument argument, Form form, @Nullable Value value, boolean wasEscaped) {
  private static final Pattern NUMERIC =
      Pattern.compile(
          "\\$\\{\\s*(?:\\w+:length\\([^()]*\\)|[\\w.]+\\.size\\(\\)|[\\w.\\s]+[-+*/][-+*/\\w.\\s]+|[\\d.]+)\\s*}|<%=[\\w.\\s()]*\\.(?:size|length)\\(\\)\\s*%>");
  private static final Pattern MAYBE_NOT_TEXT =
      Pattern.compile("(?s)\\$\\{[^}]*\\?\\s*(?:[\\w.]+\\s*:[^}]*|[^}]*:\\s*[\\w.]+\\s*)}");
  private static final Pattern WORDS = Pattern.compile("[^<>&\"'\\\\$#\r\n]*+");

  /** A label takes a URL of any scheme but a few for an attack. */
  private static final Pattern UNUSUAL_URL =
      Pattern.compile("(?s)(?!https?:|mailto:|tel:)[a-zA-Z][\\w+.-]*:\\S.*");

  /** A value is escaped. A body is printed as it is. */
  enum Form {
    /** {@code arg0}, or a param's value: a number or a date is formatted. */
    ARG,
    /** {@code text0}: printed as {@code c:out} prints it. */
    TEXT,
    /** {@code args}: one value, or a collection of them. */
    ARGS,
    BODY
  }

  /** For a label that prints HTML: what is markup becomes a body, and the rest a value. */
  static Param inHtml(Argument argument, Page page, PageVariables variables)
      throws UnsafeException {
    Value value = argument.value() != null ? argument.value() : bodyAsValue(argument, page);
    if (value == null || (argument.value() == null && value.isComputed())) {
      return new Param(argument, Form.BODY, null, false);
    }
    if (!UNUSUAL_URL.matcher(value.text()).matches() && !variables.holdsHtml(value)) {
      return asValue(argument, value);
    }
    if (argument.type() != Argument.Type.STRING
        && MAYBE_NOT_TEXT.matcher(Expressions.withoutStrings(value.text())).matches()) {
      throw new UnsafeException(
          value.text() + " is markup or else perhaps a number, which a body would not format");
    }
    return new Param(argument, Form.BODY, argument.value(), false);
  }

  /** For a label that treats its text and its values alike, and so can have no body among them. */
  static Param inPlainText(Argument argument, Page page) throws UnsafeException {
    Value value = argument.value() != null ? argument.value() : bodyAsValue(argument, page);
    if (value == null) {
      throw new UnsafeException(
          "its output is escaped or stored, and a label would not treat the body of an argument the same");
    }
    return asValue(argument, value);
  }

  private static Param asValue(Argument argument, Value value) {
    Form form =
        switch (argument.type()) {
          case OBJECT -> Form.ARG;
          case STRING, PIECE -> value.expression() == null ? Form.ARG : Form.TEXT;
          case LIST -> Form.ARGS;
        };
    return new Param(argument, form, value, false);
  }

  /** A body that is plain words or one EL expression; null for any other. */
  private static @Nullable Value bodyAsValue(Argument argument, Page page) {
    String body = Objects.requireNonNull(argument.tag()).body().of(page.text()).trim();
    boolean isExpression =
        Expressions.only(body) != null && !(page.file().isXml() && body.contains("&"));
    return isExpression || WORDS.matcher(body).matches() ? Value.of(body, page) : null;
  }

  /** The same with the escaping left to the label, if it is just c:out or fn:escapeXml. */
  Param withoutOwnEscaping(Page page) {
    Value inner = form == Form.BODY ? whatIsEscaped(page) : null;
    return inner == null ? this : new Param(argument, Form.TEXT, inner, true);
  }

  private @Nullable Value whatIsEscaped(Page page) {
    Value whole = value != null ? value : bodyAsValue(argument, page);
    if (whole != null) {
      String code = Expressions.insideEscapeXml(whole.text());
      return code == null ? null : Value.of("${" + code + "}", page);
    }
    Tag tag = Objects.requireNonNull(argument.tag());
    Tag only = tag.children().size() == 1 ? tag.children().get(0) : null;
    Attribute escaped =
        only != null && only.open().of(page.text()).equals(tag.body().of(page.text()).trim())
            ? only.escapedValue()
            : null;
    return escaped == null ? null : Value.of(escaped);
  }

  /** Whether it is a value that is not known to be a number or a constant. */
  boolean isComputedValue() {
    return form != Form.BODY && !wasEscaped && !unknownCode().isEmpty();
  }

  /** Its code that may give a visitor's text, with no escaping of its own. */
  List<String> unescapedCode() {
    return wasEscaped
        ? List.of()
        : unknownCode().stream().filter(code -> !PageVariables.escapes(code)).toList();
  }

  private List<String> unknownCode() {
    return value == null
        ? List.of()
        : value.code().stream()
            .filter(code -> !NUMERIC.matcher(code).matches())
            .filter(
                code ->
                    form != Form.BODY || Expressions.withoutStrings(code).matches("(?s).*\\w.*"))
            .toList();
  }
}
