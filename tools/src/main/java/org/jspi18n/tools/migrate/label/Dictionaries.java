package org.jspi18n.tools.migrate.label;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.inspect.Lookup;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Bundles;

/** The application's texts as labels will read them, once the advice is followed. */
public final class Dictionaries {
  private final Application application;
  private final Bundles bundles;
  private final Inspector inspector;
  private final Map<String, Set<String>> idsByTerm = new HashMap<>();
  private final Map<List<String>, Lookup> scopes = new HashMap<>();
  private final Set<String> ids = new HashSet<>();

  /** The ids of the bundles that were not found, and so may have any key. */
  private final Set<String> unread = new HashSet<>();

  public Dictionaries(Application application, Map<String, String> settings) {
    this.application = application;
    this.bundles = application.webapp().bundles();
    Map<String, String> neverThrowing = new HashMap<>(settings);
    if ("throw".equalsIgnoreCase(application.webapp().parameter(Settings.MISSING))) {
      neverThrowing.put(Settings.MISSING, "an error");
    }
    List<String> baseNames = bundles.all().stream().map(Bundle::baseName).distinct().toList();
    this.inspector = application.webapp().inspect(neverThrowing, baseNames);
    for (InspectedDictionary dictionary : inspector.dictionaries()) {
      ids.add(dictionary.id());
      for (Map<String, ?> texts : dictionary.texts().values()) {
        for (String term : texts.keySet()) {
          idsByTerm.computeIfAbsent(term, absent -> new HashSet<>()).add(dictionary.id());
        }
      }
    }
    bundles.all().forEach(bundle -> unread.add(bundle.id()));
    unread.addAll(application.webapp().settings().bundles());
    unread.removeAll(ids);
  }

  /**
   * A bare term is looked up in every dictionary. It will do for a default bundle's key that no
   * other dictionary has.
   */
  Label.Source sourceOf(OldMessage message, TagLibrary library) throws UnsafeException {
    List<String> own = message.bundles().stream().map(Bundle::id).distinct().toList();

    String key = message.key().literal();
    Set<String> holders = holdersOf(key);
    if (own.isEmpty()) {
      return Label.Source.ANY;
    }
    boolean isDefault =
        bundles.defaults(library.framework()).stream()
            .anyMatch(bundle -> bundle.id().equals(own.get(0)));
    if (holders.size() < 2
        && own.containsAll(holders)
        && (isDefault || ids.size() + unread.size() < 2)) {
      return Label.Source.ANY;
    }
    List<String> candidates =
        message.bundles().stream()
            .filter(bundle -> application.textsOf(bundle, library).mayHave(message.key()))
            .map(Bundle::id)
            .distinct()
            .toList();
    if (candidates.size() > 1 && (key == null || unread.contains(candidates.get(0)))) {
      return new Label.Source("", String.join(", ", candidates));
    }
    String id = candidates.isEmpty() ? own.get(0) : candidates.get(0);
    if (!id.matches("[\\w./-]+")) {
      throw new UnsafeException("a term cannot name the bundle " + id);
    }
    return new Label.Source(id + ":", "");
  }

  /** The same for a label that asks Spring's message source, which asks the bundles in order. */
  Label.Source sourceThroughSpring(OldMessage message) {
    boolean alone =
        message.bundles().stream()
            .map(Bundle::id)
            .toList()
            .containsAll(holdersOf(message.key().literal()));
    return alone ? Label.Source.ANY : new Label.Source(application.messageSource() + ":", "");
  }

  /** The ids of the dictionaries that may have a key, which is null if it is computed. */
  private Set<String> holdersOf(@Nullable String key) {
    Set<String> holders = new HashSet<>(unread);
    holders.addAll(key == null ? ids : idsByTerm.getOrDefault(key, Set.of()));
    return holders;
  }

  /** Whether a key that these bundles' files lack is certain to be missing. */
  boolean areComplete(List<Bundle> asked, TagLibrary library) {
    return !asked.isEmpty()
        && asked.stream()
            .allMatch(
                bundle ->
                    application.textsOf(bundle, library).areKnown()
                        && !bundle.guessed()
                        && (!bundle.key().isEmpty() || bundles.areAllKnown(library.framework())));
  }

  boolean has(Label.Source source, String key, String language) {
    return scope(source, language).find(source.qualifier() + key, Map.of()) != null;
  }

  String print(
      Label.Source source,
      String key,
      String language,
      Map<String, Object> variables,
      Label.Output output) {
    return scope(source, language)
        .print(
            source.qualifier() + key,
            variables,
            output.escape(),
            output.textMarkup() ? "text" : "");
  }

  private Lookup scope(Label.Source source, String language) {
    Language tag = Objects.requireNonNullElse(Language.parse(language), Language.WORLD);
    List<String> use = Stream.of(source.scope().split(", ")).filter(ids::contains).toList();
    return scopes.computeIfAbsent(
        List.of(source.scope(), language),
        absent -> inspector.scope(tag, String.join(",", use), "", ""));
  }
}
