package org.jspi18n.tools.check.accept;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.translation.TermGlob;

/** The kinds of finding that are dropped, each for all terms or for some. */
public final class Ignored {
  private final Set<Kind> whole = EnumSet.noneOf(Kind.class);
  private final Map<Kind, List<TermGlob>> byTerms = new EnumMap<>(Kind.class);

  /**
   * Reads options such as {@code untranslated-term} and {@code unused-term:mail.*,sms.*}.
   *
   * @throws IllegalArgumentException naming one that is written otherwise
   */
  public Ignored(List<String> options) {
    for (String option : options) {
      String[] sides = option.split(":", 2);
      for (String id : sides[0].split(",", -1)) {
        Kind kind = kindOf(id.strip());
        if (sides.length == 1) {
          whole.add(kind);
        } else {
          byTerms
              .computeIfAbsent(kind, absent -> new ArrayList<>())
              .addAll(TermGlob.listOf(sides[1]));
        }
      }
    }
  }

  /** The same from a Maven list, where a property has been cut at each comma, even among terms. */
  public static Ignored ofItems(List<String> items) {
    List<String> options = new ArrayList<>();
    for (String item : items) {
      int last = options.size() - 1;
      if (last >= 0
          && options.get(last).contains(":")
          && Kind.withId(item.split(":", 2)[0].strip()) == null) {
        options.set(last, options.get(last) + "," + item);
      } else {
        options.add(item);
      }
    }
    return new Ignored(options);
  }

  private static Kind kindOf(String id) {
    Kind kind = Kind.withId(id);
    if (kind == null) {
      throw new IllegalArgumentException(
          "--ignore takes KIND or KIND:TERMS, and \"%s\" is none of the kinds %s"
              .formatted(
                  id,
                  Stream.of(Kind.values())
                      .map(Kind::id)
                      .sorted()
                      .collect(Collectors.joining(", "))));
    }
    return kind;
  }

  public boolean includesAllOf(Kind kind) {
    return whole.contains(kind);
  }

  public boolean includes(Finding finding) {
    String term = finding.topic().term();
    return whole.contains(finding.kind())
        || (!term.isEmpty()
            && byTerms.getOrDefault(finding.kind(), List.of()).stream()
                .anyMatch(glob -> glob.matches(term)));
  }
}
