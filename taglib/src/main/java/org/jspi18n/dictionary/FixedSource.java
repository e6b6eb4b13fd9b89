package org.jspi18n.dictionary;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.language.Language;

/** A dictionary whose texts are all in memory. */
public final class FixedSource implements Source {
  private final String id;
  private final String version;
  private final Map<Language, Terms> layers;
  private final boolean hasRootBundle;

  public FixedSource(
      String id, String version, Map<Language, Terms> layers, boolean hasRootBundle) {
    this.id = id;
    this.version = version;
    this.layers = Collections.unmodifiableMap(layers);
    this.hasRootBundle = hasRootBundle;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String version() {
    return version;
  }

  public Map<Language, Terms> layers() {
    return layers;
  }

  @Override
  public Set<Language> languages() {
    return layers.keySet();
  }

  @Override
  public @Nullable Terms layer(Language language) {
    return layers.get(language);
  }

  @Override
  public boolean hasRootBundle() {
    return hasRootBundle;
  }
}
