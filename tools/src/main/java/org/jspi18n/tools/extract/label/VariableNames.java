package org.jspi18n.tools.extract.label;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.internal.resolve.LikelyMistakes;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** Names the variables of one text after what they stand for. */
public final class VariableNames {

  /** Words of code that say how a value is got or printed, and not what it is. */
  private static final Pattern PLUMBING =
      Pattern.compile(
          "(?i)(get|to|escape|encode|format|parse|for)(|string|html\\d?|xml|int|java\\w*|value)"
              + "|trim|valueof|substring|replace\\w*|to\\w+case|null|true|false|empty|not|and|or|eq|ne"
              + "|new|string|out|print(ln)?|\\w*utils?|\\w+scope|request|session|param|\\w");

  private static final Pattern LOOKUP = Pattern.compile("[(\\[]\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z]\\w*+(?!:\\w+\\()");
  private static final Pattern TYPED_TAG = Pattern.compile("</?(\\w+)");
  private static final List<String> NAMING_ATTRIBUTES =
      List.of("property", "value", "key", "term", "code", "date", "items", "name");
  private static final int LONGEST = 24;

  private final Printout printout;
  private final Set<String> taken = new HashSet<>();

  /** A tag that the sentence only shows, as in a hint about HTML, must not become a param. */
  VariableNames(Printout printout, Sentence sentence) {
    this.printout = printout;
    TYPED_TAG.matcher(sentence.wording()).results().forEach(tag -> taken.add(tag.group(1)));
  }

  /** A label's own attributes, and the commonest names that it takes for slips. */
  public static boolean isReserved(String name) {
    return name.matches("(?i)class|locale|key|count|lang")
        || LikelyMistakes.OF_LABEL.stream().anyMatch(name::equalsIgnoreCase);
  }

  String nameOf(Token token) {
    String stem = token.is(Role.VALUE) ? ofValue(token) : ofMarkup(token.text());
    String name = stem;
    for (int n = 2; !taken.add(name); n++) {
      name = stem + n;
    }
    return name;
  }

  private static String ofMarkup(String tag) {
    String name = Terms.camelCase(tag.substring(tag.indexOf(':') + 1));
    return switch (name) {
      case "a" -> "link";
      case "", "if", "choose", "forEach" -> "optional";
      default -> name;
    };
  }

  private String ofValue(Token token) {
    Optional<Token> inner =
        token.children().stream().filter(each -> each.is(Role.VALUE)).findFirst();
    if (inner.isPresent()) {
      Token first = token.children().get(0);
      Tag around = printout.tagOf(first);
      return ofValue(around != null && around.has("items") ? first : inner.get());
    }
    Tag tag = printout.tagOf(token);
    if (tag == null && !token.text().isEmpty()) {
      return token.text().equals("a")
          ? "link"
          : HtmlNames.VERBATIM.contains(token.text()) ? "code" : "name";
    }
    String code = Scriptlets.inside(printout.source(token));
    if (tag != null && !tag.is(Taglib.JSP, "expression", "scriptlet")) {
      code =
          NAMING_ATTRIBUTES.stream()
              .map(tag::attribute)
              .filter(Objects::nonNull)
              .map(Attribute::value)
              .findFirst()
              .orElse(tag.name());
    }
    String name = ofCode(code);
    if (!name.isEmpty()) {
      return name;
    }
    return tag != null && tag.name().matches("format\\w+")
        ? Terms.camelCase(tag.name().substring("format".length()))
        : "value";
  }

  /** The key that it looks up, else its last telling word: {@code pet.getName()} is a name. */
  public static String ofCode(String code) {
    Matcher lookup = LOOKUP.matcher(code);
    String telling = lookup.find() ? lookup.group(1) : Expressions.withoutStrings(code);
    List<String> words =
        IDENTIFIER
            .matcher(telling.replaceAll("(?<=[\\w)\\]])(\\[\\w+]|\\(\\w\\))", ""))
            .results()
            .map(MatchResult::group)
            .filter(word -> !PLUMBING.matcher(word).matches())
            .map(word -> Terms.camelCase(word.replaceFirst("^(get|str)(?=[A-Z])", "")))
            .toList();
    if (words.isEmpty()) {
      return "";
    }
    String name = words.get(words.size() - 1);
    if (isReserved(name) || (words.size() > 1 && name.matches("size|length|value"))) {
      String capital = StringUtils.capitalize(name);
      name = words.size() > 1 ? words.get(words.size() - 2) + capital : "the" + capital;
    }
    return isReserved(name) || name.length() > LONGEST ? "" : name;
  }
}
