package org.jspi18n.tools.check.usage;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Framework;

/**
 * A place in a page that prints a term.
 *
 * @param framework that of its tag; null for this library's labels and EL
 * @param written the term as the page gives it
 */
public record Use(
    Page page,
    int position,
    Place place,
    @Nullable Framework framework,
    Term written,
    ScopeFacts scope,
    Supply supply,
    Set<Trait> traits) {
  /** What sets a use apart from a plain label. */
  public enum Trait {
    HAS_DEFAULT_TEXT,
    /** The page expects that it may be missing. */
    OPTIONAL,
    /** It prints every term below this one. */
    SECTION,
    /** It prints only a piece of the text. */
    PART,
    /**
     * Its output goes to a script, a variable or another tag, where other code may fill in
     * placeholders.
     */
    HANDED_ON
  }

  /**
   * A term, or how a computed one starts and ends.
   *
   * @param end null if the term is not computed
   */
  record Term(String start, @Nullable String end) {
    static final Term ANY = new Term("", "");

    /** From an attribute such as {@code status.${code}}. */
    static Term of(@Nullable Attribute attribute) {
      if (attribute == null || attribute.isScriptlet()) {
        return attribute == null ? ANY : computed(attribute.value().replaceAll("^<?%=|%>?$", ""));
      }
      String value = attribute.value();
      String literal = attribute.literal();
      String code = Expressions.only(value);
      if (literal != null || code != null) {
        return literal != null ? new Term(literal, null) : ofCode(Objects.requireNonNull(code));
      }
      List<Span> expressions = Expressions.in(value);
      return new Term(
          value.substring(0, expressions.get(0).start()),
          value.substring(expressions.get(expressions.size() - 1).end()));
    }

    /** From EL such as {@code 'status.' += code}. */
    static Term ofCode(String code) {
      String string = Expressions.string(code);
      return string != null ? new Term(string, null) : computed(code);
    }

    private static Term computed(String code) {
      int plus = Expressions.find(code, 0, "+");
      String start =
          plus < 0 || Expressions.find(code, 0, "?") >= 0
              ? null
              : Expressions.string(code.substring(0, plus).strip());
      return start == null ? ANY : new Term(start, "");
    }

    Term after(String prefix) {
      return new Term(prefix + start, end);
    }
  }

  /** Null if it is computed. */
  public @Nullable String term() {
    return written.end() == null ? written.start() : null;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
