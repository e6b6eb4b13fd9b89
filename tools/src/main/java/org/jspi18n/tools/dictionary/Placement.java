package org.jspi18n.tools.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.PluralForms;

/** Decides under which keys each entry goes, by the file's layout and its way of nesting. */
final class Placement {
  /** A sentence that serves as a term is not cut at its full stops. */
  private static final Pattern DOTTED_NAME = Pattern.compile("[^.\\s]+(\\.[^.\\s]+)*");

  private final Map<SourceNode, Member> byNode = new HashMap<>();
  private final Map<Member, Language> languages = new LinkedHashMap<>();
  private final Member body;
  private final @Nullable Outline example;
  private final Style style;

  /** The file is null if it is new. The example is the file itself unless that is empty. */
  Placement(Member root, @Nullable Outline file, @Nullable Outline example, Style style) {
    this.example = example;
    this.style = style;
    index(root);
    opened(root);
    if (file != null && file.equals(example)) {
      file.languageKeys().forEach((node, language) -> languages.put(byNode.get(node), language));
      this.body = opened(byNode.getOrDefault(file.body(), root));
    } else {
      this.body = example == null ? root : withHeaderOf(example, root);
    }
  }

  private void index(Member member) {
    if (!member.isNew()) {
      byNode.put(member.node(), member);
    }
    member.typed().forEach(this::index);
  }

  /** Copies a sibling's {@code id}, {@code version} and {@code markup}, and returns the body. */
  private static Member withHeaderOf(Outline sibling, Member root) {
    SourceNode top = Objects.requireNonNull(sibling.root());
    SourceNode body = Objects.requireNonNull(sibling.body());
    if (body.equals(top)) {
      return root;
    }
    for (SourceNode header : top.children()) {
      if (header.shape() == SourceNode.Shape.SCALAR) {
        root.add(header.key(), null)
            .set(List.of(Style.valueOf(header, sibling).replaceAll("^[\"']|[\"']$", "")));
      }
    }
    return root.add(body.key(), null);
  }

  /**
   * Changes one language's entries.
   *
   * @param wanted no texts stand for an entry that is to go
   * @param model another language's terms, whose order new ones follow
   * @throws IllegalArgumentException naming a term that has no place in the file
   */
  void place(
      Language language,
      Map<String, Outline.Entry> entries,
      Map<String, List<String>> wanted,
      Set<String> model) {
    Map<String, Member> typed = new HashMap<>();
    entries.forEach(
        (term, entry) ->
            Stream.ofNullable(byNode.get(entry.node())).forEach(member -> typed.put(term, member)));
    Set<String> terms = new HashSet<>(entries.keySet());
    List<String> added = new ArrayList<>();
    wanted.forEach(
        (term, texts) -> {
          Member member = typed.get(term);
          if (texts.size() > 1 && style.isFlat()) {
            throw new IllegalArgumentException("a bundle cannot hold the list \"" + term + "\"");
          } else if (texts.isEmpty()) {
            Stream.ofNullable(typed.remove(term)).forEach(Member::remove);
            terms.remove(term);
          } else if (member != null) {
            member.set(texts);
          } else {
            terms.add(term);
            added.add(term);
          }
        });
    Order order = new Order(typed, model);
    Set<String> plurals = PluralForms.pluralsAmong(terms).keySet();
    for (String term : order.sorted(added)) {
      new Walk(language, term, plurals, order).leaf().set(Objects.requireNonNull(wanted.get(term)));
    }
  }

  /** Readies a member to hold others. An empty pair of brackets is written anew, to suit them. */
  private static Member opened(Member member) {
    boolean emptyPair =
        !member.isNew()
            && member.node().isBracketed()
            && member.node().end() - member.node().valueStart() <= "{ }".length();
    if (member.isVacant() && (!member.isObject() || emptyPair)) {
      member.makeObject();
    }
    return member;
  }

  /** The way from the body to one new entry. */
  private final class Walk {
    private final Language language;
    private final String term;
    private final boolean isForm;
    private final Order order;
    private Member at = body;

    /** What the keys so far have not spelt of the term. */
    private String rest;

    Walk(Language language, String term, Set<String> plurals, Order order) {
      this.language = language;
      this.term = term;
      this.rest = term;
      this.order = order;
      this.isForm =
          plurals.contains(term.substring(0, Math.max(0, PluralForms.beforeLastKey(term))));
    }

    Member leaf() {
      if (example != null && example.isTermFirst()) {
        return inTermFirst();
      }
      if (example != null && (example.hasLanguageKeys() || !example.languageKeys().isEmpty())) {
        at = opened(languageIn(body));
      }
      return belowSections();
    }

    private Member inTermFirst() {
      enterSections(true);
      // A term's variants may stand below its languages.
      if (!rest.isEmpty()
          && at.typed().stream()
              .noneMatch(each -> languages.containsKey(each) && each.isObject())) {
        int end = isForm ? Math.max(0, PluralForms.beforeLastKey(rest)) : rest.length();
        for (String key : end == 0 ? List.<String>of() : keysOf(rest.substring(0, end))) {
          at = opened(childOf(key));
        }
        rest = end == 0 ? rest : rest.substring(Math.min(rest.length(), end + 1));
      }
      Member own = languageIn(at);
      if (!(rest.isEmpty() ? own.isVacant() : own.isObject() || own.isVacant())) {
        throw noPlace();
      }
      if (rest.isEmpty()) {
        return own;
      }
      at = opened(own);
      return belowSections();
    }

    private Member languageIn(Member parent) {
      Member known =
          Stream.concat(parent.typed().stream(), parent.added().stream())
              .filter(each -> language.equals(languages.get(each)))
              .findFirst()
              .orElse(null);
      if (known == null) {
        known = parent.add(style.keyOf(language), Order.lastOf(parent));
        languages.put(known, language);
      }
      return known;
    }

    /** Goes into the objects whose keys spell the start of the term, or all of it if allowed. */
    private void enterSections(boolean wholly) {
      String path = wholly ? rest + "." : rest;
      int start = 0;
      for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
        Member section = at.child(path.substring(start, dot));
        if (section != null && section.isObject() && !languages.containsKey(section)) {
          at = opened(section);
          start = dot + 1;
        }
      }
      rest = rest.substring(Math.min(start, rest.length()));
    }

    private Member belowSections() {
      Member top = at;
      enterSections(false);
      int dot = isForm && style.nestsForms() ? PluralForms.beforeLastKey("." + rest) - 1 : -1;
      List<String> keys =
          new ArrayList<>(
              dot > 0 ? keysOf(rest.substring(0, dot)) : isForm ? List.of(rest) : keysOf(rest));
      keys.addAll(dot > 0 ? List.of(rest.substring(dot + 1)) : List.of());
      String key = keys.get(0);
      for (String next : keys.subList(1, keys.size())) {
        // A key that holds a text cannot hold an object too.
        Member taken = at.child(key);
        boolean free = taken == null || taken.isObject() || taken.isVacant();
        at = free ? opened(childOf(key)) : at;
        key = free ? next : key + "." + next;
      }
      // Nor the other way round, so such a text goes further out, under a dotted key.
      for (Member taken = at.child(key);
          taken != null && !taken.isVacant();
          taken = at.child(key)) {
        if (at.equals(top)) {
          throw noPlace();
        }
        key = at.key() + "." + key;
        at = Objects.requireNonNull(at.parent());
      }
      return childOf(key);
    }

    private List<String> keysOf(String name) {
      return style.nestsSections() && DOTTED_NAME.matcher(name).matches()
          ? List.of(name.split("\\."))
          : List.of(name);
    }

    private Member childOf(String key) {
      Member child = at.child(key);
      return child != null ? child : order.add(at, key, term);
    }

    private IllegalArgumentException noPlace() {
      return new IllegalArgumentException(
          "\"" + term + "\" has no place in " + language + ", since its key holds other texts");
    }
  }
}
