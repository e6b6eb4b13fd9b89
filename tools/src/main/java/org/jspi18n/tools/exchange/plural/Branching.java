package org.jspi18n.tools.exchange.plural;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;

/** A term's texts as a tree of choices, each of whose leaves is a whole sentence. */
public sealed interface Branching {
  /** The key of a term's own text where that stands beside its plural forms. */
  String DEFAULT = "default";

  /** The category that every plural has. */
  String OTHER = "other";

  /** How a choice is written. */
  enum Syntax {
    /** {@code items.one}. */
    KEYS,
    /** i18next's {@code item_one}. */
    SUFFIXES,
    /** Its {@code place_ordinal_one}. */
    ORDINAL_SUFFIXES,
    /** Its older {@code item} and {@code item_plural}. */
    OLD_SUFFIXES,
    /** A list of a singular and a plural. */
    PAIR,
    /** Keys that only look like a plural's, since pages name each: {@code step.one}. */
    NAMES,
    /** Any other list. */
    LIST,
    ICU_SELECT,
    ICU_PLURAL,
    ICU_ORDINAL,
    /** MessageFormat's. */
    CHOICE;

    /** Whether it stands inside a text, and not in a file's keys. */
    boolean isInline() {
      return compareTo(ICU_SELECT) >= 0;
    }

    boolean isByNumber() {
      return this != NAMES && this != LIST && this != ICU_SELECT;
    }

    boolean isOrdinal() {
      return this == ORDINAL_SUFFIXES || this == ICU_ORDINAL;
    }

    boolean hasTwoForms() {
      return this == PAIR || this == OLD_SUFFIXES;
    }
  }

  /** Its sentences. */
  Stream<String> sentences();

  /** Its choices, the outer ones first. */
  Stream<Fork> forks();

  /** A sentence as people read it. */
  record Leaf(String text) implements Branching {
    @Override
    public Stream<String> sentences() {
      return Stream.of(text);
    }

    @Override
    public Stream<Fork> forks() {
      return Stream.empty();
    }
  }

  /** A choice by a variable. The offset is that of an ICU plural. */
  record Fork(Syntax syntax, String variable, double offset, Map<String, Branching> branches)
      implements Branching {
    @Override
    public Stream<String> sentences() {
      return branches.values().stream().flatMap(Branching::sentences);
    }

    @Override
    public Stream<Fork> forks() {
      return Stream.concat(Stream.of(this), branches.values().stream().flatMap(Branching::forks));
    }

    Fork with(Map<String, Branching> others) {
      return new Fork(syntax, variable, offset, others);
    }

    /** Whether the same value picks the branch of both. */
    boolean decidesAs(Fork other) {
      return syntax.isByNumber() == other.syntax.isByNumber()
          && syntax.isOrdinal() == other.syntax.isOrdinal()
          && (variable.equals(other.variable) || !(syntax.isInline() || other.syntax.isInline()));
    }

    /** The name by which its sentences print its number. */
    String count() {
      return countOf(variable, offset);
    }

    /** The key that a page in a language picks for a number. */
    String keyFor(double number, Language language) {
      if (syntax == Syntax.CHOICE) {
        return branches.keySet().stream()
            .reduce((lower, key) -> number >= lowestOf(key) ? key : lower)
            .orElseThrow();
      }
      if (syntax == Syntax.PAIR) {
        return number == 1 ? "one" : OTHER;
      }
      String category =
          syntax == Syntax.SUFFIXES && number == 0 && branches.containsKey("zero")
              ? "zero"
              : Languages.categoryOf(language, number - offset, syntax.isOrdinal());
      return branches.keySet().stream()
          .filter(key -> Languages.countsOf(key).test((int) number))
          .min(Comparator.comparing(key -> key.contains("..")))
          .orElse(branches.containsKey(category) ? category : OTHER);
    }
  }

  /**
   * ICU's {@code #} is shown as a placeholder: <code>{n}</code>, or <code>{n-1}</code> with an
   * offset.
   */
  static String countOf(String variable, double offset) {
    return offset == 0 ? variable : variable + "-" + (long) offset;
  }

  /** The lowest number of a choice's key, such as {@code 1} or {@code >1}. */
  static double lowestOf(String key) {
    double limit = Double.parseDouble(key.replace(">", "").replace("∞", "Infinity"));
    return key.startsWith(">") ? Math.nextUp(limit) : limit;
  }
}
