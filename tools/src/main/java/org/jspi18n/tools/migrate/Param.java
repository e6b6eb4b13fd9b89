package org.jspi18n.tools.migrate;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.rewrite.Edits;

/**
 * One fmt:param, and whether it becomes a value or a body. A value is escaped, and keeps its type,
 * so that numbers and dates are formatted. A body is printed as fmt:message printed it.
 *
 * @param value null if it has a body already
 * @param isBody whether it is to have one
 */
record Param(Tag tag, @Nullable Attribute value, boolean isBody) {
  private static final Pattern NUMERIC =
      Pattern.compile(
          "\\$\\{\\s*(?:\\w+:length\\([^()]*\\)|[\\w.]+\\.size\\(\\)|[\\w.\\s]+[-+*/][-+*/\\w.\\s]+|[\\d.]+)\\s*}|<%=[\\w.\\s()]*\\.(?:size|length)\\(\\)\\s*%>");
  private static final Pattern ALWAYS_TEXT =
      Pattern.compile("\\$\\{\\s*(?:param|header)\\.\\w+\\s*}");
  private static final Pattern MAYBE_NOT_TEXT =
      Pattern.compile("(?s)\\$\\{[^}]*\\?\\s*(?:[\\w.]+\\s*:[^}]*|[^}]*:\\s*[\\w.]+\\s*)}");
  private static final Pattern SCRIPTLET = Pattern.compile("<?%=(.*)%>?", Pattern.DOTALL);

  static Param of(Tag tag, PageVariables variables) throws Unsafe {
    Attribute value = tag.attribute("value");
    if (tag.attributes().size() > (value == null ? 0 : 1)
        || tag.children().stream().anyMatch(child -> child.is(Taglib.JSP, "attribute"))) {
      throw new Unsafe("a fmt:param has more than a value or a body");
    }
    // A label would take a URL of any scheme but a few for an attack.
    boolean url =
        value != null
            && value.value().matches("(?s)(?!https?:|mailto:|tel:)[a-zA-Z][\\w+.-]*:\\S.*");
    boolean isBody = value == null || url || variables.holdsHtml(value);
    if (isBody
        && value != null
        && MAYBE_NOT_TEXT.matcher(Expressions.withoutStrings(value.value())).matches()) {
      throw new Unsafe(
          value.typed() + " is markup or else perhaps a number, which a body would not format");
    }
    return new Param(tag, value, isBody);
  }

  /** Whether the label will escape something that the page did not. */
  boolean isNowEscaped() {
    return !isBody
        && value != null
        && value.isComputed()
        && !NUMERIC.matcher(value.value()).matches();
  }

  /** The same as a body, which is right only for text: a number would lose its format. */
  Param asBody() throws Unsafe {
    if (value != null
        && isNowEscaped()
        && (value.isScriptlet() || Expressions.only(value.value()) != null)
        && !ALWAYS_TEXT.matcher(value.value()).matches()) {
      throw new Unsafe(
          "the page escapes its result later, which would escape " + value.typed() + " twice");
    }
    return new Param(tag, value, isBody || isNowEscaped());
  }

  /** The expressions that go into a new body with no escaping of their own. */
  List<String> rawExpressions() {
    if (!isBody || value == null) {
      return List.of();
    }
    String text = value.value();
    Stream<String> codes =
        value.isScriptlet()
            ? Stream.of(text)
            : Expressions.in(text).stream().map(span -> span.of(text));
    return codes
        .filter(code -> !PageVariables.escapes(code) && !NUMERIC.matcher(code).matches())
        .filter(code -> Expressions.withoutStrings(code).matches("(?s).*\\w.*"))
        .toList();
  }

  void rewrite(Page page, String prefix, boolean trimsWhitespace, Edits edits) throws Unsafe {
    String name = prefix + ":param";
    if (value == null || !isBody) {
      edits.rename(tag, name);
      return;
    }
    String body =
        value.isScriptlet() ? scriptlet(value, page) : template(value, page, trimsWhitespace);
    edits.replace(tag.whole(), "<" + name + ">" + body + "</" + name + ">");
  }

  private static String scriptlet(Attribute value, Page page) {
    return page.file().isXml()
        ? SCRIPTLET.matcher(value.typed()).replaceFirst("<jsp:expression>$1</jsp:expression>")
        : value.value();
  }

  private static String template(Attribute value, Page page, boolean trimsWhitespace)
      throws Unsafe {
    String text = page.file().isXml() ? value.typed() : value.value();
    if (!text.equals(text.trim())) {
      throw new Unsafe(
          "markup in a fmt:param starts or ends with a space, which a body would lose");
    }
    if (text.matches("(?s).*(?:<%|</?\\w+:\\w|\\\\[$#]\\{).*")) {
      throw new Unsafe("markup in a fmt:param would be read as JSP in a body");
    }
    return trimsWhitespace || page.file().isXml()
        ? text.replaceAll("(?<=})( +)(?=\\$\\{)", "\\${'$1'}")
        : text;
  }
}
