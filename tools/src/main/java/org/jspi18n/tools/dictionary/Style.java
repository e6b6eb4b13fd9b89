package org.jspi18n.tools.dictionary;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.PluralForms;

/** How a file is typed where its format leaves a choice. Each is what most of the file does. */
final class Style {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final Pattern SEPARATOR = Pattern.compile("(?:[ \t]*+[:=])?[ \t]*+$");

  private final @Nullable Outline example;
  private final boolean flat;
  private final String lineEnd;
  private final String indent;
  private final String separator;
  private final char quote;
  private final boolean nestsSections;
  private final boolean nestsForms;
  private final boolean keepsObjectsOnOneLine;
  private final Escapes escapes;
  private final Map<Language, String> languageKeys = new LinkedHashMap<>();

  /**
   * Reads the style for a file.
   *
   * @param example the file itself, or a sibling while it is empty; null if there is neither
   * @param siblings its dictionary's files
   */
  Style(@Nullable Outline example, List<Outline> siblings, Charset charset, FileFormat format) {
    this.example = example;
    this.flat = format == FileFormat.PROPERTIES || format == FileFormat.XML_PROPERTIES;
    String text = example == null ? "" : example.text();
    this.lineEnd =
        LINE_END.matcher(text).results().map(MatchResult::group).findFirst().orElse("\n");
    this.indent =
        commonest(nodes().map(node -> stepOf(node, text)).filter(step -> !step.isEmpty()), "  ");
    this.separator =
        commonest(
            scalars()
                .map(node -> separatorOf(node, text))
                .filter(
                    typed ->
                        typed.matches(format == FileFormat.YAML ? ".*: " : flat ? ".+" : ".*:.*")),
            flat ? "=" : ": ");
    this.quote =
        commonest(
            scalars().map(node -> quoteOf(text.substring(node.valueStart(), node.end()))), ' ');
    this.keepsObjectsOnOneLine =
        commonest(
            nodes()
                .filter(Style::isInnermostObject)
                .map(
                    node ->
                        node.isBracketed()
                            && !LINE_END
                                .matcher(text)
                                .region(node.valueStart(), node.end())
                                .find()),
            false);
    this.nestsSections = !flat && commonest(nesting(false), false);
    this.nestsForms = !flat && commonest(nesting(true), true);
    this.escapes = new Escapes(example, siblings, charset, format);
    if (example != null) {
      example
          .languageKeys()
          .forEach((node, language) -> languageKeys.putIfAbsent(language, node.key()));
    }
  }

  private Stream<SourceNode> nodes() {
    return example == null ? Stream.empty() : nodesOf(example);
  }

  static Stream<SourceNode> nodesOf(Outline file) {
    return Stream.ofNullable(file.root()).flatMap(Style::below);
  }

  private static Stream<SourceNode> below(SourceNode node) {
    return node.children().stream().flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }

  private Stream<SourceNode> scalars() {
    return nodes()
        .filter(
            node ->
                node.shape() == SourceNode.Shape.SCALAR
                    && !node.key().isEmpty()
                    && node.end() > node.valueStart());
  }

  static String valueOf(SourceNode node, Outline file) {
    return file.text().substring(node.valueStart(), node.end());
  }

  private static <T> T commonest(Stream<T> seen, T otherwise) {
    return seen
        .collect(Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(otherwise);
  }

  /** How much further in than its parent a key stands; empty if either is not first in its line. */
  private static String stepOf(SourceNode node, String text) {
    SourceNode parent = Objects.requireNonNull(node.parent());
    String own = Splicer.indentAt(text, node.start());
    String outer = parent.parent() == null ? "" : Splicer.indentAt(text, parent.start());
    return own == null || outer == null || node.key().isEmpty() || !own.startsWith(outer)
        ? ""
        : own.substring(outer.length());
  }

  /** Less any spaces that only line the values up. */
  private static String separatorOf(SourceNode node, String text) {
    return SEPARATOR
        .matcher(text)
        .region(node.start(), node.valueStart())
        .results()
        .findFirst()
        .map(typed -> typed.group().replaceAll("[ \t]{2,}", " "))
        .orElse("");
  }

  /** A space stands for no quotes. */
  static char quoteOf(String typed) {
    return typed.startsWith("\"") || typed.startsWith("'") ? typed.charAt(0) : ' ';
  }

  private static boolean isInnermostObject(SourceNode node) {
    return node.shape() == SourceNode.Shape.OBJECT
        && !node.children().isEmpty()
        && node.children().stream().noneMatch(child -> child.shape() == SourceNode.Shape.OBJECT);
  }

  /**
   * For each dotted term, whether objects spell its dots: those before a plural's form, or the
   * others.
   */
  private Stream<Boolean> nesting(boolean ofForms) {
    List<Boolean> nested = new ArrayList<>();
    for (Map<String, Outline.Entry> layer :
        example == null ? List.<Map<String, Outline.Entry>>of() : example.entries().values()) {
      Set<String> plurals = PluralForms.pluralsAmong(layer.keySet()).keySet();
      layer.forEach(
          (term, entry) -> {
            int dot = PluralForms.beforeLastKey(term);
            SourceNode node = entry.node();
            if (dot > 0
                && node != null
                && !term.contains(" ")
                && plurals.contains(term.substring(0, dot)) == ofForms) {
              SourceNode own = isLanguage(node) ? Objects.requireNonNull(node.parent()) : node;
              nested.add(own.key().equals(term.substring(dot + 1)));
            }
          });
    }
    return nested.stream();
  }

  private boolean isLanguage(SourceNode node) {
    return example != null && example.languageKeys().containsKey(node);
  }

  /** Whether the format has neither objects nor lists. */
  boolean isFlat() {
    return flat;
  }

  String lineEnd() {
    return lineEnd;
  }

  /** One step of indentation. */
  String indent() {
    return indent;
  }

  /** What stands between a key and its text. */
  String separator() {
    return separator;
  }

  /** What parts members on one line. */
  String comma() {
    return separator.endsWith(" ") ? ", " : ",";
  }

  char quote() {
    return quote;
  }

  /** Whether {@code menu.open} is a key {@code open} in an object {@code menu}. */
  boolean nestsSections() {
    return nestsSections;
  }

  /** The same for {@code items.one}. */
  boolean nestsForms() {
    return nestsForms;
  }

  /** Whether an object that holds only texts has them all on one line. */
  boolean keepsObjectsOnOneLine() {
    return keepsObjectsOnOneLine;
  }

  Escapes escapes() {
    return escapes;
  }

  String keyOf(Language language) {
    return languageKeys.getOrDefault(
        language, Siblings.spell(language, languageKeys.values().stream()));
  }
}
