package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Sequences;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/** An application's dictionaries by id and version. One from code goes before files of its id. */
public final class DictionaryIndex {
  private final Map<String, List<DictionarySource>> versionsById = new TreeMap<>();
  private final Map<String, DictionarySource> registered = new HashMap<>();
  private final BoundedCache<String, DictionaryList> listsByIds = new BoundedCache<>(1024);

  /** The files are in rising order of version. */
  public DictionaryIndex(List<? extends DictionarySource> files, List<DictionarySource> inCode) {
    files.forEach(source -> versionsOf(source.id()).add(source));
    for (DictionarySource source : inCode) {
      versionsOf(source.id());
      registered.put(source.id(), source);
    }
  }

  private List<DictionarySource> versionsOf(String id) {
    return versionsById.computeIfAbsent(id, absent -> new ArrayList<>());
  }

  /** The highest version of each, in order of id. */
  public List<DictionarySource> all() {
    return versionsById.keySet().stream()
        .flatMap(id -> named(id).stream())
        .filter(DictionarySource::isShownToAll)
        .collect(Collectors.toList());
  }

  /**
   * What {@code shop} or {@code shop:1} names.
   *
   * @throws IllegalArgumentException listing the known ones
   */
  public List<DictionarySource> named(String name) {
    List<DictionarySource> sources = find(name);
    if (sources.isEmpty()) {
      throw new IllegalArgumentException(
          "use names an unknown dictionary "
              + Warnings.quote(name)
              + "; the known ones are "
              + known());
    }
    return sources;
  }

  /** The highest version of a dictionary; empty if there is none. */
  List<DictionarySource> withId(String id) {
    return versionsById.containsKey(id) ? find(id) : Lists.of();
  }

  /**
   * What a scope's {@code use} names: ids, sources, maps, or a list of those.
   *
   * @param unwrap turns the API's dictionaries into sources, and leaves all else as it is
   */
  public DictionaryList select(Object use, UnaryOperator<Object> unwrap, Warnings warnings) {
    if (use instanceof String ids) {
      return listsByIds.get(ids, this::listOf);
    }
    List<?> items = Sequences.itemsOf(use);
    if (items != null) {
      DictionaryList list = DictionaryList.EMPTY;
      for (Object item : items) {
        list = item == null ? list : list.before(select(item, unwrap, warnings));
      }
      return list;
    }
    if (use instanceof Map<?, ?> map) {
      DictionarySource source =
          ObjectReader.dictionary(
              "the map in use", map, problem -> warnings.warn(problem.toString()));
      return new DictionaryList(Lists.of(source), DictionaryList.Kind.TRANSIENT);
    }
    if (unwrap.apply(use) instanceof DictionarySource source) {
      return new DictionaryList(Lists.of(source), DictionaryList.Kind.NAMED);
    }
    throw new IllegalArgumentException(
        "use takes ids, a Dictionary, a Map or a list of those, not a " + use.getClass().getName());
  }

  private DictionaryList listOf(String ids) {
    return new DictionaryList(
        Options.split(ids).stream().flatMap(id -> named(id).stream()).collect(Collectors.toList()),
        DictionaryList.Kind.NAMED);
  }

  public boolean has(String name) {
    return !find(name).isEmpty();
  }

  private List<DictionarySource> find(String name) {
    int colon = versionsById.containsKey(name) ? -1 : name.lastIndexOf(':');
    String id = colon < 0 ? name : Strings.strip(name.substring(0, colon));
    String version = colon < 0 ? null : Strings.strip(name.substring(colon + 1));
    List<DictionarySource> found = new ArrayList<>(2);
    versionsById.getOrDefault(id, Lists.of()).stream()
        .filter(source -> version == null || source.version().equals(version))
        .reduce((lower, higher) -> higher)
        .ifPresent(found::add);
    if (registered.containsKey(id) && (version == null || !found.isEmpty())) {
      found.add(0, registered.get(id));
    }
    return found;
  }

  private String known() {
    StringJoiner known = new StringJoiner(", ").setEmptyValue("none: see " + Settings.LOCATIONS);
    versionsById.forEach(
        (id, sources) -> {
          List<String> pinned =
              sources.stream()
                  .map(DictionarySource::version)
                  .filter(v -> !v.isEmpty())
                  .map(v -> id + ":" + v)
                  .collect(Collectors.toList());
          known.add(pinned.isEmpty() ? id : id + " (" + String.join(", ", pinned) + ")");
        });
    return known.toString();
  }

  /** The languages that a visitor can get. */
  public SupportedLanguages supported(Settings settings) {
    Language configured = settings.defaultLanguage();
    if (!settings.supported().isEmpty()) {
      return new SupportedLanguages(settings.supported(), configured);
    }
    Set<Language> languages = new LinkedHashSet<>();
    for (DictionarySource source : all()) {
      if (source.hasRootBundle()) {
        languages.add(languageOfRoot(source, configured));
      }
      languages.addAll(source.languages());
    }
    languages.remove(Language.WORLD);
    // Its texts may all be in world, and a visitor must be able to switch back to it.
    if (configured != null
        && languages.stream().noneMatch(each -> each.code().equals(configured.code()))) {
      languages.add(configured);
    }
    return new SupportedLanguages(languages, configured);
  }

  /** The language that a bundle's root file is written in. */
  public static Language languageOfRoot(DictionarySource bundle, @Nullable Language configured) {
    return configured != null
            && Collections.disjoint(FallbackChain.of(configured), bundle.languages())
        ? configured
        : Language.ENGLISH;
  }
}
