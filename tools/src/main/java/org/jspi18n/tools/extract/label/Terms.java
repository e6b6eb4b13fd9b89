package org.jspi18n.tools.extract.label;

import com.ibm.icu.text.Transliterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.page.Page;

/** Gives each text a term, from its page and its first words: {@code cart.yourCartIsEmpty}. */
public final class Terms {
  private static final int FIRST_WORDS = 5;
  private static final int MOST_WORDS = 12;
  private static final int LONGEST_NAME = 60;
  private static final Pattern NUMBERING =
      Pattern.compile("^\\s*+\\(?(?:\\d{1,3}[a-z]?|[a-z])[.)]\\s++");
  private static final Pattern USUAL_FOLDERS =
      Pattern.compile("^(/WEB-INF)?(/(jsps?|jspf|views?|pages|tags)(?=/))?/|\\.\\w+$");
  private static final Pattern WORD_BOUNDARY = Pattern.compile("[^A-Za-z0-9]+");
  private static final Pattern LEADING_CAPITALS = Pattern.compile("^[A-Z](?:[A-Z](?![a-z]))*");
  private static final Pattern FIRST_SENTENCE = Pattern.compile("(?s)^.{12,}?[.!?:](?=\\s)");

  /** As the last part of a term, these would be read as plural forms. */
  private static final Set<String> PLURAL_FORMS = HtmlNames.names("zero one two few many other");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> texts;
  private final @Nullable Language lang;
  private final boolean holdHtml;
  private final String qualifier;
  private final Map<Page, String> sections = new HashMap<>();

  /**
   * Starts with the terms that exist.
   *
   * @param elsewhere those of all dictionaries
   * @param texts the entries of the file that is added to, which serve again for the same text
   * @param qualifier what pages write before a term, such as {@code messages:}
   */
  public Terms(
      @Nullable Language lang,
      Set<String> elsewhere,
      Map<String, String> texts,
      boolean holdHtml,
      String qualifier) {
    this.texts = new HashMap<>(texts);
    this.lang = lang;
    this.holdHtml = holdHtml;
    this.qualifier = qualifier;
    for (String term : Stream.concat(elsewhere.stream(), texts.keySet().stream()).toList()) {
      for (int end = term.length(); end > 0; end = term.lastIndexOf('.', end - 1)) {
        taken.add(term.substring(0, end));
      }
    }
  }

  /** Whether the dictionary's texts are HTML, as those of a bundle are. */
  boolean holdHtml() {
    return holdHtml;
  }

  /** The language of the texts; null if any will do. */
  public @Nullable Language lang() {
    return lang;
  }

  String qualified(String term) {
    return qualifier + term;
  }

  String termFor(Page page, String words, String text) {
    String section = sections.computeIfAbsent(page, Terms::sectionOf) + ".";
    List<String> names = namesOf(words);
    String longest = names.get(names.size() - 1);
    String term =
        Stream.concat(names.stream(), IntStream.iterate(2, n -> n + 1).mapToObj(n -> longest + n))
            .map(name -> section + name)
            .filter(each -> text.equals(texts.get(each)) || !taken.contains(each))
            .findFirst()
            .orElseThrow();
    taken.add(term);
    texts.put(term, text);
    return term;
  }

  /** A term for a message of a class or a script, which a person is to add. */
  public static String suggestion(String file, String words) {
    return camelCase(file.replaceAll(".*/|\\.\\w+$", "")) + "." + namesOf(words).get(0);
  }

  private static String sectionOf(Page page) {
    return Stream.of(USUAL_FOLDERS.matcher(page.file().name()).replaceAll("").split("/", -1))
        .map(Terms::camelCase)
        .map(name -> name.isEmpty() ? "page" : name)
        .collect(Collectors.joining("."));
  }

  /** The first words as one name, and then ever more of them, for when that is taken. */
  private static List<String> namesOf(String text) {
    String ascii =
        NUMBERING.matcher(inAscii(text)).replaceFirst("").replace("'", "").replace("(s)", "");
    List<String> words = wordsOf(ascii);
    Matcher sentence = FIRST_SENTENCE.matcher(ascii);
    int fewest =
        Math.min(FIRST_WORDS, sentence.find() ? wordsOf(sentence.group()).size() : words.size());
    List<String> names = new ArrayList<>();
    for (int count = fewest; count <= Math.min(words.size(), MOST_WORDS); count++) {
      String name = camelCase(String.join(" ", words.subList(0, count)));
      boolean fit = name.chars().anyMatch(Character::isLetter) && !PLURAL_FORMS.contains(name);
      names.add(fit ? StringUtils.left(name, LONGEST_NAME) : camelCase(name + " text"));
    }
    return names;
  }

  private static List<String> wordsOf(String ascii) {
    return WORD_BOUNDARY
        .splitAsStream(ascii.toLowerCase(Locale.ROOT))
        .filter(each -> !each.isEmpty())
        .toList();
  }

  /** Joins the words of a name from code, whose own capitals stay unless it has only capitals. */
  static String camelCase(String name) {
    List<String> words =
        WORD_BOUNDARY
            .splitAsStream(inAscii(name))
            .filter(word -> !word.isEmpty())
            .map(word -> StringUtils.isMixedCase(word) ? word : word.toLowerCase(Locale.ROOT))
            .toList();
    return words.stream().limit(1).map(Terms::uncapitalized).collect(Collectors.joining())
        + words.stream().skip(1).map(StringUtils::capitalize).collect(Collectors.joining());
  }

  private static String uncapitalized(String word) {
    return LEADING_CAPITALS
        .matcher(word)
        .replaceFirst(found -> found.group().toLowerCase(Locale.ROOT));
  }

  /** A term must be writable in a page of any encoding. */
  private static String inAscii(String text) {
    if (StringUtils.isAsciiPrintable(text)) {
      return text;
    }
    String latin = StringUtils.stripAccents(text).replace('’', '\'');
    return latin.codePoints().anyMatch(c -> c > 127 && Character.isLetter(c))
        ? Romanizer.INSTANCE.transliterate(latin)
        : latin;
  }

  /** Loaded only when it is needed, since that takes a second. */
  private static final class Romanizer {
    static final Transliterator INSTANCE = Transliterator.getInstance("Any-Latin; Latin-ASCII");
  }
}
