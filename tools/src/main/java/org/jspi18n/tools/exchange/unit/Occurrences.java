package org.jspi18n.tools.exchange.unit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlScanner;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Lookups;
import org.jspi18n.tools.usage.Usage;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.webapp.Webapp;

/** Where the pages print each text, and as what. */
final class Occurrences {
  private static final Map<String, Set<String>> ELEMENTS_BY_ROLE =
      Map.of(
          "button", Set.of("button", "submit", "reset", "cancel"),
          "heading", Set.of("h1", "h2", "h3", "h4", "h5", "h6", "legend", "caption", "summary"),
          "page title", Set.of("title"),
          "link", Set.of("a", "link"),
          "label of a field", Set.of("label"),
          "table header", Set.of("th"),
          "option in a list", Set.of("option"),
          "list item", Set.of("li"),
          "paragraph", Set.of("p"));
  private static final Map<String, String> ROLE_OF_ATTRIBUTE =
      Map.of(
          "title", "tooltip",
          "alt", "description of an image",
          "placeholder", "hint in an empty field",
          "aria-label", "name for screen readers");
  private static final Pattern BUTTON =
      Pattern.compile("(?i)type\\s*=\\s*[\"']?(?:submit|button|reset)");
  private static final Pattern ONLY_STYLES =
      Pattern.compile("b|i|u|em|strong|span|font|small|big|nobr|br|img|input|hr");
  private static final Pattern TAKES_ITS_BODY =
      Pattern.compile("set|out|param|argument|attribute|escapeBody");

  private final Webapp webapp;
  private final Map<List<String>, List<Occurrence>> byTerm = new HashMap<>();

  Occurrences(Webapp webapp, Translations translations, Usage usage) {
    this.webapp = webapp;
    Lookups lookups = new Lookups(translations, usage);
    Map<Page, List<Use>> byPage =
        usage.uses().stream()
            .filter(use -> use.term() != null)
            .collect(Collectors.groupingBy(Use::page, LinkedHashMap::new, Collectors.toList()));
    byPage.forEach(
        (page, uses) -> {
          Walk walk = new Walk(page);
          for (Use use : uses.stream().sorted(Comparator.comparing(Use::position)).toList()) {
            Text text = lookups.findInAnyLanguage(use);
            if (text != null) {
              Set<String> terms = new HashSet<>(Set.of(translations.of(text).term()));
              // Which variant it prints is known only when the page runs.
              if (use.supply().mayHold("context")) {
                terms.addAll(
                    usage.keysOf(Objects.requireNonNull(use.term()), use.scope().section()));
              }
              Occurrence occurrence = walk.to(use);
              terms.forEach(
                  term ->
                      byTerm
                          .computeIfAbsent(
                              List.of(text.dictionary().id(), term), absent -> new ArrayList<>())
                          .add(occurrence));
            }
          }
        });
  }

  /** Those of a text, or of the term that it is a variant of. */
  List<Occurrence> of(Translation source) {
    List<Occurrence> all = new ArrayList<>(at(source, source.term()));
    Translations.parentsOf(source.term()).stream()
        .flatMap(parent -> at(source, parent).stream())
        .filter(each -> each.use().supply().mayHold("context"))
        .forEach(all::add);
    return all;
  }

  private List<Occurrence> at(Translation source, String term) {
    return byTerm.getOrDefault(List.of(source.dictionary().id(), term), List.of());
  }

  /** Follows a page's HTML from one use to the next. */
  private final class Walk {
    private final Page page;
    private final String html;
    private final Map<Integer, Tag> tags = new HashMap<>();
    private final HtmlScanner scanner = new HtmlScanner();
    private final Deque<String> open = new ArrayDeque<>();
    private int tagStart;
    private int codeStart;
    private int position;

    Walk(Page page) {
      this.page = page;
      this.html = page.template();
      page.tags().forEach(tag -> tags.put(tag.start(), tag));
    }

    Occurrence to(Use use) {
      for (; position < use.position(); position++) {
        step();
      }
      Tag tag = tags.get(position);
      boolean printedHere =
          tag == null
              || !(tag.has("var")
                  || tag.ancestors().map(Tag::name).anyMatch(TAKES_ITS_BODY.asMatchPredicate()));
      return new Occurrence(
          use,
          printedHere ? role(tag) : "",
          tag,
          tag != null && printedHere && isUnescaped(tag, use) ? quotes() : null);
    }

    private void step() {
      HtmlScanner.State before = scanner.state();
      scanner.accept(html.charAt(position));
      tagStart = html.charAt(position) == '<' && !scanner.inValue() ? position : tagStart;
      codeStart = scanner.state() == before ? codeStart : position;
      if (before != HtmlScanner.State.TAG_NAME || scanner.state() == before) {
        return;
      }
      String name = scanner.tag();
      if (html.startsWith("</", tagStart)) {
        for (boolean inside = open.contains(name); inside; ) {
          inside = !open.pop().equals(name);
        }
      } else if (!ONLY_STYLES.matcher(name).matches()) {
        open.push(name);
      }
    }

    private String role(@Nullable Tag tag) {
      if (webapp.pages().isScript(page, position)) {
        return "message in a script";
      }
      if (scanner.inValue()) {
        String element = html.substring(tagStart, Math.max(position, html.indexOf('>', position)));
        return scanner.attribute().equals("value") && BUTTON.matcher(element).find()
            ? "button"
            : ROLE_OF_ATTRIBUTE.getOrDefault(scanner.attribute(), "");
      }
      Tag parent = tag == null ? null : tag.parent();
      String ofTag = parent == null ? "" : roleOf(parent.name());
      return ofTag.isEmpty() && !open.isEmpty() ? roleOf(open.element()) : ofTag;
    }

    private @Nullable Pattern quotes() {
      List<String> quotes = new ArrayList<>();
      if (scanner.inValue() && scanner.state() != HtmlScanner.State.UNQUOTED) {
        quotes.add(scanner.state() == HtmlScanner.State.DOUBLE_QUOTED ? "\"" : "'");
      }
      char quote = webapp.pages().isScript(page, position) ? quoteOfString() : 0;
      if (quote != 0) {
        quotes.add("(?<!\\\\)" + quote + "|\\R|\\\\\\z");
      }
      return quotes.isEmpty() ? null : Pattern.compile(String.join("|", quotes));
    }

    /** That of the script's string which is open here, as far as its line tells; or 0. */
    private char quoteOfString() {
      char open = 0;
      for (int i = Math.max(codeStart, html.lastIndexOf('\n', position)) + 1; i < position; i++) {
        char c = html.charAt(i);
        if (c == '\\') {
          i++;
        } else if (c == open || (open == 0 && (c == '\'' || c == '"'))) {
          open = open == 0 ? c : 0;
        }
      }
      return open;
    }
  }

  private static String roleOf(String element) {

    return ELEMENTS_BY_ROLE.entrySet().stream()
        .filter(role -> role.getValue().contains(element))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private static boolean isUnescaped(Tag tag, Use use) {
    return use.framework() == null
        ? tag.is(Taglib.I18N, "label") && !tag.has("escape") && !tag.has("markup")
        : tag.is(Taglib.FMT, "message") || tag.is(Taglib.STRUTS_BEAN, "message");
  }
}
