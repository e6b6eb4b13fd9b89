package org.jspi18n.tools.exchange;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.format.Returned;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.unit.RefusedException;
import org.jspi18n.tools.exchange.unit.Stamp;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Wording;

/**
 * What the files of one import say of one term in one language.
 *
 * @param byPath by the keys of a form
 */
record Delivery(Coverage.Item item, Language language, Map<List<String>, List<Returned>> byPath) {
  Stream<Returned> entries() {
    return byPath.values().stream().flatMap(List::stream);
  }

  Place place() {
    return entries().findFirst().orElseThrow().place();
  }

  /** The outermost keys of the forms that have a translation. */
  List<String> keys() {
    return byPath.entrySet().stream()
        .filter(
            form -> !form.getKey().isEmpty() && form.getValue().stream().anyMatch(Delivery::counts))
        .map(form -> form.getKey().get(0))
        .toList();
  }

  private static boolean counts(Returned entry) {
    return entry.isFinished() && !entry.translation().isBlank();
  }

  @Nullable Stamp stamp() {
    return entries()
        .filter(Delivery::counts)
        .map(Returned::stamp)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /**
   * The finished translations, by the suffix of each form.
   *
   * @throws RefusedException if the files do not tell one for certain
   */
  Map<String, String> sentencesFor(Unit unit) throws RefusedException {
    Map<String, String> sentences = new LinkedHashMap<>();
    for (Map.Entry<List<String>, List<Returned>> given : byPath.entrySet()) {
      Form form = formAt(given.getKey(), unit);
      for (Returned entry : given.getValue()) {
        if (!entry.fault().isEmpty() && entry.isFinished()) {
          throw new RefusedException(entry.fault());
        }
        if (counts(entry)) {
          add(entry, form, unit, sentences);
        }
      }
    }
    return sentences;
  }

  private static @Nullable Form formAt(List<String> path, Unit unit) {
    return unit.forms().stream().filter(form -> form.path().equals(path)).findFirst().orElse(null);
  }

  private static void add(
      Returned entry, @Nullable Form form, Unit unit, Map<String, String> sentences)
      throws RefusedException {
    if (form == null) {
      throw new RefusedException(
          "comes as %s, but its forms are now %s; export it again"
              .formatted(
                  entry.id(),
                  unit.forms().stream()
                      .map(each -> unit.id() + each.suffix())
                      .collect(Collectors.joining(", "))));
    }
    String sentence = asTyped(entry.translation(), form, unit);
    String earlier = sentences.put(form.suffix(), sentence);
    if (earlier != null && !earlier.equals(sentence)) {
      throw new RefusedException("has two translations; the other is at " + entry.place());
    }
  }

  /** Programs change line ends, and may give a code only by its id. */
  private static String asTyped(String text, Form form, Unit unit) {
    String resolved = unit.codes().resolve(text, form.source());
    String unix = resolved.replace("\r\n", "\n");
    if (unix.equals(form.translation().replace("\r\n", "\n"))) {
      return form.translation();
    }
    return form.source().contains("\r") ? resolved : unix;
  }

  /** The source text that the translator saw. */
  Wording sourceOf(Unit unit) {
    Stamp stamp = stamp();
    Map<String, String> seen = new HashMap<>();
    // The stamp knows better than a source that someone has corrected in the file.
    if (stamp == null || !stamp.source().equals(unit.stamp().source())) {
      for (Form form : unit.forms()) {
        byPath.getOrDefault(form.path(), List.of()).stream()
            .map(entry -> unit.codes().resolve(entry.source(), form.source()))
            .filter(source -> !source.isBlank())
            .filter(
                source ->
                    unit.forms().stream()
                        .noneMatch(
                            each ->
                                isSame(each.source(), source)
                                    && (stamp == null || each.equals(form))))
            .forEach(source -> seen.put(form.suffix(), source));
      }
    }
    return seen.isEmpty() ? Wording.of(item.source()) : unit.sourceOf(seen);
  }

  private static boolean isSame(String one, String other) {
    return StringUtils.normalizeSpace(one).equals(StringUtils.normalizeSpace(other));
  }
}
