package org.jspi18n.internal.inspect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;

/** One version of a dictionary, with its texts as they are typed. */
public final class InspectedDictionary {
  private final String id;
  private final boolean highestVersion;
  private final boolean shownToAll;
  private final @Nullable Language rootLanguage;
  private final Map<Language, Map<String, List<Text>>> texts = new LinkedHashMap<>();

  InspectedDictionary(
      String id, boolean highestVersion, boolean shownToAll, @Nullable Language rootLanguage) {
    this.id = id;
    this.highestVersion = highestVersion;
    this.shownToAll = shownToAll;
    this.rootLanguage = rootLanguage;
  }

  Map<String, List<Text>> addLanguage(Language language) {
    return texts.computeIfAbsent(language, absent -> new LinkedHashMap<>());
  }

  public String id() {
    return id;
  }

  public boolean isHighestVersion() {
    return highestVersion;
  }

  /** False if only a page that names it reads it, because its language cannot be told. */
  public boolean isShownToAll() {
    return shownToAll;
  }

  /** The language that its root {@code .properties} file is written in; null if it has none. */
  public @Nullable Language rootLanguage() {
    return rootLanguage;
  }

  /** By language, and then by term. A term has several texts if it is a list. */
  public Map<Language, Map<String, List<Text>>> texts() {
    return texts;
  }
}
