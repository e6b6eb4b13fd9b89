package org.jspi18n.tools.dictionary;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Languages;

/**
 * Decides what a new key follows. In an object whose keys are sorted, it keeps them so. Else it
 * goes where another language has it, and failing that at the end. A plural's forms stay together.
 */
final class Order {
  /** Fewer keys are too often in order by chance. */
  private static final int FEWEST_SORTED = 3;

  private static final Pattern FORM = Pattern.compile("[._](zero|one|two|few|many|other)$");

  private final Map<String, Member> typed;

  /** By a term of the model, less any plural form: its place there. */
  private final Map<String, Integer> ranks = new HashMap<>();

  /** By the same: the nearest entry above it that this file has. */
  private final Map<String, Member> predecessors = new HashMap<>();

  private final Map<Member, Optional<Comparator<String>>> sortings = new HashMap<>();

  /**
   * Reads the order of one language.
   *
   * @param typed the file's entries in it
   * @param model another language's terms
   */
  Order(Map<String, Member> typed, Set<String> model) {
    this.typed = typed;
    Member last = null;
    for (String term : model) {
      String stem = stemOf(term);
      if (ranks.putIfAbsent(stem, ranks.size()) == null && last != null) {
        predecessors.put(stem, last);
      }
      Member own = lastFormOf(stem, Languages.PLURAL_CATEGORIES);
      last = own != null ? own : last;
    }
  }

  private static String stemOf(String term) {
    return FORM.matcher(term).replaceFirst("");
  }

  /** Of the entry itself and these forms of it, the last that the file has; or null. */
  private @Nullable Member lastFormOf(String stem, List<String> forms) {
    Member last = typed.get(stem);
    for (String form : forms) {
      last = typed.getOrDefault(stem + "." + form, typed.getOrDefault(stem + "_" + form, last));
    }
    return last;
  }

  /** New terms in the order in which to add them. */
  List<String> sorted(List<String> terms) {
    Map<String, Integer> own = new HashMap<>();
    terms.forEach(term -> own.put(term, ranks.getOrDefault(stemOf(term), Integer.MAX_VALUE)));
    return terms.stream().sorted(Comparator.comparing(own::get)).toList();
  }

  /** Adds a key on the way to a term. */
  Member add(Member object, String key, String term) {
    if (object.typed().isEmpty() || object.isRewritten()) {
      return object.add(key, null);
    }
    Comparator<String> sorting = sortings.computeIfAbsent(object, Order::sortingOf).orElse(null);
    return sorting == null
        ? object.add(key, anchorIn(object, term))
        : addSorted(object, key, sorting);
  }

  private @Nullable Member anchorIn(Member object, String term) {
    String stem = stemOf(term);
    List<String> forms = Languages.PLURAL_CATEGORIES;
    int index = stem.equals(term) ? 0 : forms.indexOf(term.substring(stem.length() + 1));
    Member earlier = within(object, lastFormOf(stem, forms.subList(0, index)));
    if (earlier != null) {
      return earlier;
    }
    Member later = within(object, lastFormOf(stem, forms));
    if (ranks.containsKey(stem)) {
      return within(object, predecessors.get(stem));
    }
    return later != null ? later : lastOf(object);
  }

  /** The member of an object that is or holds an entry; null if none does. */
  private static @Nullable Member within(Member object, @Nullable Member entry) {
    Member member = entry;
    while (member != null && !object.equals(member.parent())) {
      member = member.parent();
    }
    return member;
  }

  static @Nullable Member lastOf(Member object) {
    return object.typed().isEmpty() ? null : object.typed().get(object.typed().size() - 1);
  }

  private static Optional<Comparator<String>> sortingOf(Member object) {
    List<String> keys = object.typed().stream().map(Member::key).toList();
    return Stream.<Comparator<String>>of(Comparator.naturalOrder(), String.CASE_INSENSITIVE_ORDER)
        .filter(
            sorting ->
                keys.size() >= FEWEST_SORTED && keys.stream().sorted(sorting).toList().equals(keys))
        .findFirst();
  }

  private static Member addSorted(Member object, String key, Comparator<String> sorting) {
    Comparator<Member> byKey = Comparator.comparing(Member::key, sorting);
    Member probe = new Member(null, key, null);
    int above = insertionPoint(object.typed(), probe, byKey);
    Member member = object.add(key, above == 0 ? null : object.typed().get(above - 1));
    List<Member> added = object.added();
    added.remove(added.size() - 1);
    added.add(insertionPoint(added, member, byKey), member);
    return member;
  }

  private static int insertionPoint(List<Member> sorted, Member member, Comparator<Member> byKey) {
    int index = Collections.binarySearch(sorted, member, byKey);
    return index < 0 ? -index - 1 : index + 1;
  }
}
