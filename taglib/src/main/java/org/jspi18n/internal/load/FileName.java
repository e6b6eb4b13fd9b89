package org.jspi18n.internal.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;

/**
 * What a file's path says about it.
 *
 * @param stem the name without its extension: the id, unless the file is one language
 * @param id the dictionary that the file is one language of
 * @param language the language in the name, if there is one
 * @param folderLanguage the language that the folder is named for, as in {@code en/shop.json}
 */
record FileName(
    String stem, String id, @Nullable Language language, @Nullable Language folderLanguage) {
  private static final String DEFAULT_ID = "messages";
  private static final String SEPARATORS = "_.-";

  static FileName ofMap() {
    return new FileName("map", "map", null, null);
  }

  /** The names of files that share a location, by their paths. */
  static Map<String, FileName> of(List<String> relativePaths) {
    Map<String, FileName> names = new HashMap<>();
    Set<String> translated = new HashSet<>();
    Map<String, List<String>> stemsById = new HashMap<>();
    for (String path : relativePaths) {
      FileName name = of(path, false);
      stemsById
          .computeIfAbsent(folderOf(path) + name.id(), id -> new ArrayList<>())
          .add(name.stem());
    }
    for (String path : relativePaths) {
      // Beside shop_fr.json, shop_en_eu.json is European English and not Basque.
      FileName lenient = of(path, true);
      boolean hasSibling =
          stemsById.getOrDefault(folderOf(path) + lenient.id(), Lists.of()).stream()
              .anyMatch(
                  stem ->
                      stem.equals(lenient.id())
                          || !lenient.stem().startsWith(stem)
                          || FileFormat.of(path) != FileFormat.PROPERTIES);
      FileName name = hasSibling ? lenient : of(path, false);
      names.put(path, name);
      if (name.language() != null && !name.stem().equals(name.id())) {
        translated.add(folderOf(path) + name.id());
      }
    }
    // Beside sign_in_fr.properties, sign_in.properties is the root and not Indonesian.
    names.replaceAll(
        (path, name) ->
            name.stem().startsWith(name.id()) && translated.contains(folderOf(path) + name.stem())
                ? new FileName(name.stem(), name.stem(), null, name.folderLanguage())
                : name);
    return names;
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static FileName of(String path, boolean lenient) {
    String[] segments = path.split("/", -1);
    String file = segments[segments.length - 1];
    String stem = file.substring(0, file.lastIndexOf('.'));
    String folder = segments.length > 1 ? segments[segments.length - 2] : null;
    Language whole = known(stem, false);
    if (whole != null) {
      return new FileName(stem, folder != null ? folder : DEFAULT_ID, whole, null);
    }
    Language folderLanguage = folder == null ? null : known(folder, false);
    for (int i = 1; i < stem.length(); i++) {
      Language ending =
          SEPARATORS.indexOf(stem.charAt(i)) >= 0 ? known(stem.substring(i + 1), lenient) : null;
      if (ending != null && !ending.equals(Language.WORLD)) {
        return new FileName(stem, stem.substring(0, i), ending, folderLanguage);
      }
    }
    return new FileName(stem, stem, null, folderLanguage);
  }

  /**
   * Many short words are language codes, so more than a bare code must look meant: {@code pt_br} is
   * a locale and {@code en_CN} has a capital region, but {@code in_de} and {@code my_orders} do
   * not.
   */
  private static @Nullable Language known(String typed, boolean lenient) {
    Language language = Language.parse(typed);
    if (language == null || !Cldr.isKnown(language)) {
      return null;
    }
    boolean meant =
        language.tag().equals(language.code())
            || (lenient && !language.region().isEmpty())
            || Cldr.hasLocale(language)
            || (!language.region().isEmpty() && typed.substring(2).contains(language.region()))
            || (language.region().isEmpty()
                && !language.script().isEmpty()
                && typed.endsWith(language.script()));
    return meant ? language : null;
  }
}
