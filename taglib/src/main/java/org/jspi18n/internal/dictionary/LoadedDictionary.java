package org.jspi18n.internal.dictionary;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;

/** A dictionary whose texts are all in memory. */
public final class LoadedDictionary implements DictionarySource {
  private final String id;
  private final String version;
  private final Map<Language, EntryMap> layers;
  private final boolean hasRootBundle;
  private final boolean shownToAll;

  public LoadedDictionary(
      String id, String version, Map<Language, EntryMap> layers, boolean hasRootBundle) {
    this(id, version, layers, hasRootBundle, true);
  }

  private LoadedDictionary(
      String id,
      String version,
      Map<Language, EntryMap> layers,
      boolean hasRootBundle,
      boolean shownToAll) {
    this.shownToAll = shownToAll;
    this.id = id;
    this.version = version;
    this.layers = Collections.unmodifiableMap(layers);
    this.hasRootBundle = hasRootBundle;
  }

  /** The same, for those alone who name it in {@code use}. */
  public LoadedDictionary shownOnlyByName() {
    return new LoadedDictionary(id, version, layers, hasRootBundle, false);
  }

  @Override
  public boolean isShownToAll() {
    return shownToAll;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String version() {
    return version;
  }

  public Map<Language, EntryMap> layers() {
    return layers;
  }

  @Override
  public Set<Language> languages() {
    return layers.keySet();
  }

  @Override
  public @Nullable EntryMap layer(Language language) {
    return layers.get(language);
  }

  @Override
  public boolean hasRootBundle() {
    return hasRootBundle;
  }
}
