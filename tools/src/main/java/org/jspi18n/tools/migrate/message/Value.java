package org.jspi18n.tools.migrate.message;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.Span;

/**
 * What an attribute holds: literal text, EL, or a scriptlet.
 *
 * @param text with the page's quoting resolved
 * @param quoted as the page spells it, between its quotes
 */
public record Value(String text, String quoted, boolean isScriptlet) {
  private static final Pattern SCRIPTLET = Pattern.compile("<?%=(.*)%>?", Pattern.DOTALL);

  public static Value of(Attribute attribute) {
    return new Value(
        attribute.value(),
        attribute.quote() + attribute.typed() + attribute.quote(),
        attribute.isScriptlet());
  }

  /** Literal text and EL, quoted for a page. */
  public static Value of(String text, Page page) {
    return new Value(text, quote(text, page), false);
  }

  private static String quote(String text, Page page) {
    if (page.file().isXml()) {
      return '"' + text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + '"';
    }
    String quote = text.contains("\"") && !text.contains("'") ? "'" : "\"";
    return quote + text.replaceAll("\\\\(?![$#])", "\\\\\\\\").replace(quote, "\\" + quote) + quote;
  }

  /** In the same quotes as another value, if it has none inside. */
  public Value quotedLike(Value other) {
    String inside = quoted.substring(1, quoted.length() - 1);
    char quote = other.quoted.charAt(0);
    return inside.contains("'") || inside.contains("\"")
        ? this
        : new Value(text, quote + inside + quote, isScriptlet);
  }

  public boolean isComputed() {
    return isScriptlet || !Expressions.in(text).isEmpty();
  }

  public boolean hasSpaceAround() {
    return !text.equals(text.trim());
  }

  /** Null if it is computed. */
  public @Nullable String literal() {
    return isComputed() ? null : text.replace("\\$", "$").replace("\\#", "#");
  }

  /** The code of a value that is one EL expression and nothing else; or null. */
  public @Nullable String expression() {
    return Expressions.only(text);
  }

  /** Each of its EL expressions, or its scriptlet. */
  public List<String> code() {
    return isScriptlet
        ? List.of(text)
        : Expressions.in(text).stream().map(span -> span.of(text)).toList();
  }

  /** The literal text before, between and after its code. */
  public List<String> literalParts() {
    if (isScriptlet) {
      return List.of("", "");
    }
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (Span expression : Expressions.in(text)) {
      parts.add(text.substring(from, expression.start()));
      from = expression.end();
    }
    parts.add(text.substring(from));
    return parts;
  }

  /** The same after a prefix that needs no quoting. */
  public Value prefixed(String prefix, Page page) {
    if (prefix.isEmpty()) {
      return this;
    }
    if (!isScriptlet) {
      return new Value(prefix + text, quoted.charAt(0) + prefix + quoted.substring(1), false);
    }
    String java = "%= \"" + prefix + "\" + (" + java().strip() + ") %";
    String scriptlet = page.file().isXml() ? java : "<" + java + ">";
    return new Value(scriptlet, quote(scriptlet, page), true);
  }

  /** The same as the body of a tag, which is printed as it is. */
  public String asBody(Page page, boolean trimsWhitespace) throws UnsafeException {
    boolean xml = page.file().isXml();
    if (isScriptlet) {
      return xml ? "<jsp:expression>" + escapedForXml(java()) + "</jsp:expression>" : text;
    }

    if (text.matches("(?s).*(?:<%|</?\\w+:\\w|\\\\[$#]\\{).*")) {
      throw new UnsafeException(quoted + " would be read as JSP in a body");
    }
    String body = xml ? escapedForXml(text) : text;
    return trimsWhitespace ? body.replaceAll("(?<=^|})( +)(?=\\$\\{|$)", "\\${'$1'}") : body;
  }

  private String java() {
    return SCRIPTLET.matcher(text).replaceFirst("$1");
  }

  /** Escapes literal text as a label escapes a value. */
  public static String escapeHtml(String text) {
    return escapedForXml(text).replace("\"", "&quot;").replace("'", "&#39;");
  }

  private static String escapedForXml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
