package org.jspi18n.tools.exchange;

import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.format.Returned;
import org.jspi18n.tools.exchange.unit.Catalog;
import org.jspi18n.tools.translation.Coverage;

/**
 * Sorts what files hold by language and term. A name in a file only ever selects among those known.
 */
final class Sorter {
  private static final Pattern LAST_KEY = Pattern.compile("\\[([^\\[\\]]{1,40}+)]\\z");
  private static final int DEEPEST = 8;

  private final Catalog catalog;
  private final @Nullable Language named;
  private final Consumer<String> notes;
  private final Map<List<Object>, Language> languages = new HashMap<>();
  private final Map<Language, Map<String, List<Coverage.Item>>> itemsById = new HashMap<>();
  private final Map<List<Object>, Delivery> deliveries = new LinkedHashMap<>();
  private int unknown;

  /** The language is the one that the user has named, or null. */
  Sorter(Catalog catalog, @Nullable Language named, Consumer<String> notes) {
    this.catalog = catalog;
    this.named = named;
    this.notes = notes;
  }

  Collection<Delivery> deliveries() {
    return deliveries.values();
  }

  /** How many translations are of no term of the application. */
  int unknown() {
    return unknown;
  }

  void add(Returned entry) throws IOException {
    if (entry.translation().isBlank() && entry.fault().isEmpty()) {
      return;
    }
    Language language = named != null ? named : languageOf(entry);
    Map<String, List<Coverage.Item>> items = itemsById.computeIfAbsent(language, this::index);
    String id = items.containsKey(entry.id()) ? entry.id() : entry.id().strip();
    Deque<String> path = new ArrayDeque<>();
    for (Matcher key = LAST_KEY.matcher(id);
        !items.containsKey(id) && path.size() < DEEPEST && key.reset(id).find(); ) {
      path.push(key.group(1));
      id = id.substring(0, key.start());
    }
    List<Coverage.Item> found = items.getOrDefault(id, List.of());
    if (found.size() != 1) {
      unknown++;
      notes.accept(
          "%s: \"%s\" is %s"
              .formatted(
                  entry.place(),
                  StringUtils.abbreviate(entry.id(), 200),
                  found.isEmpty()
                      ? "no term of this application"
                      : "in several dictionaries; write it as "
                          + Catalog.qualifiedTermOf(found.get(0).source())));
      return;
    }
    Coverage.Item item = found.get(0);
    deliveries
        .computeIfAbsent(
            List.of(language, Catalog.qualifiedTermOf(item.source())),
            absent -> new Delivery(item, language, new LinkedHashMap<>(2)))
        .byPath()
        .computeIfAbsent(List.copyOf(path), absent -> new ArrayList<>(1))
        .add(entry);
  }

  private Map<String, List<Coverage.Item>> index(Language language) {
    List<Coverage.Item> items = catalog.itemsIn(language);
    Map<String, List<Coverage.Item>> byId = new HashMap<>();
    items.forEach(
        item -> byId.computeIfAbsent(item.source().term(), absent -> new ArrayList<>(1)).add(item));
    items.forEach(item -> byId.putIfAbsent(Catalog.qualifiedTermOf(item.source()), List.of(item)));
    return byId;
  }

  /** Programs turn {@code fr} into {@code fr-FR}, and {@code zh-CN} into {@code zh-Hans}. */
  private Language languageOf(Returned entry) throws IOException {
    Language sent = entry.stamp() == null ? null : entry.stamp().language();
    Language said = entry.language() != null ? entry.language() : sent;
    if (said == null) {
      throw new IOException(
          entry.place().file() + " does not say which language it is in; name it with --lang");
    }
    return languages.computeIfAbsent(
        List.of(entry.place().file(), said, String.valueOf(sent)),
        absent -> {
          Language taken = likeliest(said, sent);
          if (!taken.equals(said)) {
            notes.accept(
                "%s says %s, which is taken for %s. Name another with --lang."
                    .formatted(entry.place().file(), said, taken));
          }
          return taken;
        });
  }

  /** A region may get lost or be added, but an unusual one, as in {@code fr-CA}, is meant. */
  private Language likeliest(Language said, @Nullable Language sent) {
    if (sent != null && said.tag().equals(sent.code())) {
      return sent;
    }
    if (catalog.translations().languages().contains(said)) {
      return said;
    }
    return Stream.concat(Stream.ofNullable(sent), catalog.relativesOf(said).stream())
        .filter(known -> inFull(known).equals(inFull(said)))
        .findFirst()
        .orElse(said);
  }

  private static ULocale inFull(Language language) {
    return ULocale.addLikelySubtags(ULocale.forLanguageTag(language.tag()));
  }
}
