package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
   * A term as a page writes it.
   *
   * @param pieces the term, or what is known around the values of a computed one
   */
  record Term(List<String> pieces) {
    static final Term ANY = new Term(Spelling.ANY.pieces());

    static Term of(String literal) {
      return new Term(List.of(literal));
    }

    /** From an attribute such as {@code status.${code}}. */
    static Term of(@Nullable Attribute attribute) {
      if (attribute == null || attribute.isScriptlet()) {
        return attribute == null ? ANY : computed(attribute.scriptletCode());
      }
      String literal = attribute.literal();
      return literal != null ? of(literal) : ofTemplate(attribute.value());
    }

    /** From one of Struts 2's, such as <code>status.%{code}</code>. */
    static Term ofOgnl(String value) {
      Term term = ofTemplate(value.replace("%{", "${"));
      return term.isComputed() ? term : new Term(List.of(term.start(), ""));
    }

    private static Term ofTemplate(String value) {
      String code = Expressions.only(value);
      if (code != null) {
        return ofCode(code);
      }
      List<String> pieces = new ArrayList<>();
      int start = 0;
      for (Span expression : Expressions.in(value)) {
        pieces.add(value.substring(start, expression.start()));
        start = expression.end();
      }
      pieces.add(value.substring(start));
      return new Term(pieces);
    }

    /** From EL such as {@code 'status.' += code}. */
    static Term ofCode(String code) {
      String string = Expressions.string(code);
      return string != null ? of(string) : computed(code);
    }

    private static Term computed(String code) {
      if (Expressions.find(code, 0, "?") >= 0) {
        return ANY;
      }
      List<String> pieces = new ArrayList<>(List.of(""));
      for (int start = 0; start < code.length(); ) {
        int plus = Expressions.find(code, start, "+");
        int end = plus < 0 ? code.length() : plus;
        String string = Expressions.string(code.substring(start, end).strip());
        pieces.add(string == null ? "" : pieces.remove(pieces.size() - 1) + string);
        start = end + (code.startsWith("+=", end) ? 2 : 1);
      }
      if (pieces.size() == 1) {
        pieces.add("");
      }
      return new Term(pieces);
    }

    boolean isComputed() {
      return pieces.size() > 1;
    }

    String start() {
      return pieces.get(0);
    }

    Term startingWith(String other) {
      return new Term(Stream.concat(Stream.of(other), pieces.stream().skip(1)).toList());
    }
  }

  /** Null if it is computed. */
  public @Nullable String term() {
    return written.isComputed() ? null : written.start();
  }

  /** Whether its term is computed, and nothing of it is known. */
  public boolean mayBeAnyTerm() {
    return written.isComputed() && new Spelling(written.pieces()).isBlank();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
