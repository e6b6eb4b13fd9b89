package org.jspi18n.internal.load.name;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;

/**
 * One way to read a file's path.
 *
 * @param stem the name without its extension: the id of a file that has {@code langs} or {@code
 *     terms}
 * @param id the id of any other file
 * @param language null if the path names none
 * @param firm whether the language is beyond doubt, so that no key need be looked at
 * @param family the path with a star for the language, which its translations share
 * @param spelling the part of the path that names the language; or empty
 */
public record FileName(
    String stem,
    String id,
    @Nullable Language language,
    boolean firm,
    String family,
    String spelling) {
  /** A name that has no language. Its translations would add one at the end. */
  public static FileName plain(String folder, String stem) {
    return new FileName(stem, stem, null, false, folder + stem + "*", "");
  }

  /** Whether a folder names its language, as in {@code en/shop}. */
  public boolean isInLanguagesFolder() {
    return language != null && stem.equals(id);
  }

  /**
   * What a path says.
   *
   * @param doubtful readings that are right only if the file's content proves to translate that
   *     family's; the first such is taken
   * @param otherwise the reading if none of those is right; null if the file is then not to be read
   */
  public record Readings(List<FileName> doubtful, @Nullable FileName otherwise) {
    public @Nullable Language likelyLanguage() {
      return otherwise == null ? null : otherwise.language();
    }
  }
}
