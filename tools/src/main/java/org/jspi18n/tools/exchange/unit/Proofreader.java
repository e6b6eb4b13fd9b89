package org.jspi18n.tools.exchange.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.unit.Codes.Code;
import org.jspi18n.tools.exchange.unit.Codes.Kind;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Wording;

/**
 * The checks that every translation passes before it is written, be it a person's or a machine's.
 */
record Proofreader(Unit unit, List<Occurrence> occurrences) {
  /** Control characters, halves of characters, and the mark that a wrong encoding leaves. */
  private static final Pattern NO_TEXT =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\ufdd0-\\ufdef\\ufffd-\\uffff&&[^\\t\\n\\r]]");

  private static final Pattern VARIABLE = Pattern.compile("\\{[\\s{-]*+([\\w.-]++)");
  private static final int LONGEST_GROWTH = 10;
  private static final int LONGEST_EXTRA = 2000;
  private static final int LONGEST_QUOTED = 60;
  private static final int MOST_QUOTED = 4;

  void checkSentences(Map<String, String> sentences) throws RefusedException {
    List<String> lacking =
        unit.forms().stream()
            .filter(form -> form.isRequired() && !sentences.containsKey(form.suffix()))
            .map(Form::suffix)
            .toList();
    if (!lacking.isEmpty() || sentences.isEmpty()) {
      throw new RefusedException("has no finished translation for " + String.join(", ", lacking));
    }
    for (Form form : unit.forms()) {
      String sentence = sentences.get(form.suffix());
      String fault = sentence == null ? null : faultOf(sentence, form);
      if (fault != null) {
        throw new RefusedException(
            form.path().isEmpty() ? fault : fault + ", in the form " + form.suffix());
      }
    }
  }

  private @Nullable String faultOf(String sentence, Form form) {
    if (sentence.length() > LONGEST_GROWTH * form.source().length() + LONGEST_EXTRA) {
      return "is over " + LONGEST_GROWTH + " times as long as its source";
    }
    for (Matcher odd = NO_TEXT.matcher(sentence); odd.find(); ) {
      if (!form.source().contains(odd.group())) {
        return odd.group().equals(Codes.referenceTo("", false).substring(0, 1))
            ? "has a code that its source lacks"
            : "holds the character U+%04X, which is no text"
                .formatted(sentence.codePointAt(odd.start()));
      }
    }
    String fault = differenceOf(sentence, form);
    return fault != null ? fault : quoteIn(sentence, form);
  }

  private @Nullable String differenceOf(String sentence, Form form) {
    Codes codes = unit.codes();
    List<Code> own = codes.in(sentence);
    List<Code> source = codes.in(form.source());
    List<Code> added = without(own, source);
    added.removeIf(
        code -> code.kind() == Kind.CHARACTER || (mayRepeat(code) && isInAnySource(code)));
    List<Code> dropped = without(source, own);
    dropped.removeIf(
        code ->
            code.kind() == Kind.CHARACTER
                || code.kind() == Kind.DISPENSABLE
                || (mayRepeat(code)
                    && own.stream().anyMatch(each -> each.identity().equals(code.identity())))
                || isImplied(code, form));
    if (added.isEmpty() && dropped.isEmpty()) {
      return !codes.hasBranches() && pairsIn(own) < pairsIn(source)
          ? "has its tags in an order in which they do not pair"
          : null;
    }
    if (added.isEmpty()) {
      return "lacks " + quote(dropped);
    }
    return "has "
        + quote(added)
        + (dropped.isEmpty()
            ? ", which its source lacks"
            : " where its source has " + quote(dropped));
  }

  /** A singular may print the number that only the source's plural prints. */
  private boolean isInAnySource(Code code) {
    return unit.forms().stream()
        .flatMap(form -> unit.codes().in(form.source()).stream())
        .anyMatch(each -> each.kind() != Kind.WORDS && each.identity().equals(code.identity()));
  }

  private boolean mayRepeat(Code code) {
    return code.isTag() ? unit.codes().hasBranches() : code.kind() != Kind.WORDS;
  }

  private static boolean isImplied(Code code, Form form) {
    Matcher variable = VARIABLE.matcher(code.text());
    return code.kind() == Kind.VALUE
        && variable.find()
        && form.impliedCounts().contains(variable.group(1));
  }

  /** Some codes, less one for each of the others that is the same. */
  private static List<Code> without(List<Code> some, List<Code> others) {
    Map<String, Integer> counts = new HashMap<>();
    others.stream()
        .filter(code -> code.kind() != Kind.WORDS)
        .forEach(code -> counts.merge(code.identity(), 1, Integer::sum));
    List<Code> left = new ArrayList<>();
    for (Code code : some) {
      if (code.kind() != Kind.WORDS && counts.merge(code.identity(), -1, Integer::sum) < 0) {
        left.add(code);
      }
    }
    return left;
  }

  private static long pairsIn(List<Code> codes) {
    return codes.stream().filter(code -> code.kind() == Kind.OPENING).count();
  }

  private static String quote(List<Code> codes) {
    List<String> texts =
        codes.stream()
            .map(code -> StringUtils.abbreviate(code.text(), LONGEST_QUOTED))
            .distinct()
            .toList();
    return String.join(" ", texts.subList(0, Math.min(MOST_QUOTED, texts.size())))
        + (texts.size() > MOST_QUOTED ? " ..." : "");
  }

  /**
   * A trusted text is printed as it is, so a quote in it can end an attribute or a script's string.
   */
  private @Nullable String quoteIn(String sentence, Form form) {
    for (Occurrence occurrence :
        unit.codes().like().isHtml() ? occurrences : List.<Occurrence>of()) {
      Matcher quote = occurrence.quotes() == null ? null : occurrence.quotes().matcher(sentence);
      while (quote != null && quote.find()) {
        if (!form.source().contains(quote.group())) {
          String place = occurrence.use().place().toString();
          return quote.group().matches("['\"]")
              ? "has a %s, which would end the quotes in which %s prints it unescaped; write %s"
                  .formatted(quote.group(), place, quote.group().equals("'") ? "’" : "“ and ”")
              : "has a line break or a last backslash, which would break the script in which %s prints it unescaped"
                  .formatted(place);
        }
      }
    }
    return null;
  }

  /** Has the library read the result, as a page will. */
  void checkWhole(Wording wording) throws RefusedException {
    List<Text> sources = unit.item().source().texts();
    List<Text> texts =
        wording.forms().values().stream()
            .flatMap(List::stream)
            .map(sources.get(0)::withSource)
            .toList();
    if (sources.stream().anyMatch(source -> source.problem() != null)) {
      // It is in a framework's own syntax, and its codes have been compared.
      return;
    }
    for (Text text : texts) {
      if (text.problem() != null) {
        throw new RefusedException("is malformed: " + text.problem());
      }
    }
    if (unit.codes().hasBranches()) {
      requireSame(
          variablesOf(sources), variablesOf(texts), "has the variables %s where its source has %s");
    }
    if (sources.get(0).isMarkdown()) {
      requireSame(
          markupOf(sources),
          markupOf(texts),
          "has Markdown for %s where its source has %s; a sign that is meant as typed needs a backslash, as in 1\\. or \\*");
    }
  }

  private static void requireSame(Set<String> source, Set<String> own, String fault)
      throws RefusedException {
    if (!own.equals(source)) {
      throw new RefusedException(fault.formatted(own, source));
    }
  }

  private static Set<String> variablesOf(List<Text> texts) {
    return TextFacts.of(texts).variables(name -> false);
  }

  /** The tags that Markdown makes of them, less those for lines and paragraphs. */
  private static Set<String> markupOf(List<Text> texts) {
    Set<String> tags = new TreeSet<>();
    for (Text text : texts) {
      String html =
          text.pieces().stream()
              .filter(piece -> piece.kind() == Text.Kind.WORDS)
              .map(Text.Piece::name)
              .collect(Collectors.joining());
      for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
        Stream.ofNullable(MarkupTag.at(at, html)).map(MarkupTag::identity).forEach(tags::add);
      }
    }
    tags.removeIf(tag -> tag.matches("</.*|<(br|p)>"));
    return tags;
  }
}
