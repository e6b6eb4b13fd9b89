package org.jspi18n.tools.track;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/** One translation on its way back through history, for as long as it says what it says today. */
final class Lineage {
  private final Tracked tracked;
  private final Wording wording;
  private final FileHistory sourceFile;

  /** Its key at the revision that it has reached, if that is not today's. */
  private @Nullable String formerKey;

  private @Nullable Wording madeFrom;

  Lineage(Tracked tracked, FileHistory sourceFile) {
    this.tracked = tracked;
    this.wording = Wording.of(tracked.translation());
    this.sourceFile = sourceFile;
  }

  Tracked tracked() {
    return tracked;
  }

  FileHistory sourceFile() {
    return sourceFile;
  }

  /** The oldest source text that it has stood beside; null if none is known. */
  @Nullable Wording madeFrom() {
    return madeFrom;
  }

  /** Whether a revision of its file has it as it is today. */
  boolean isIn(Map<String, List<String>> texts) {
    for (Map.Entry<String, List<String>> form : wording.forms().entrySet()) {
      if (!form.getValue().equals(texts.get(keyOf(tracked.translation(), form.getKey())))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Goes on under the key that it had before it was renamed, if it was.
   *
   * @param gone the keys that the older revision has and the newer lacks, by their texts
   */
  boolean followRename(Map<String, List<String>> older, Map<List<String>, List<String>> gone) {
    boolean isOneText =
        tracked.translation().term().equals(tracked.source().term())
            && isPlain(tracked.translation())
            && isPlain(tracked.source());
    if (!isOneText || older.containsKey(keyOf(tracked.translation(), ""))) {
      return false;
    }
    List<String> keys = gone.getOrDefault(wording.forms().get(""), List.of());
    if (keys.size() == 1) {
      formerKey = keys.get(0);
    }
    return keys.size() == 1;
  }

  private static boolean isPlain(Translation translation) {
    return translation.forms().size() == 1 && translation.forms().containsKey("");
  }

  /** Notes what its source said, in the source file of a commit at which it was as it is today. */
  void standBeside(Map<String, List<String>> sourceTexts) {
    Translation source = tracked.source();
    Map<String, List<String>> forms = new LinkedHashMap<>(2);
    for (String form : source.forms().keySet()) {
      putIfPresent(form, sourceTexts.get(keyOf(source, form)), forms);
    }
    if (forms.isEmpty() && formerKey == null) {
      // It has since become a plural, or stopped being one.
      putIfPresent("", sourceTexts.get(source.term()), forms);
      for (String form : Languages.PLURAL_CATEGORIES) {
        putIfPresent(form, sourceTexts.get(source.term() + "." + form), forms);
      }
    }
    if (!forms.isEmpty()) {
      madeFrom = new Wording(forms);
    }
  }

  /** An empty source text is one that was still to be written. */
  private static void putIfPresent(
      String form, @Nullable List<String> texts, Map<String, List<String>> forms) {
    if (texts != null && !texts.stream().allMatch(String::isEmpty)) {
      forms.put(form, texts);
    }
  }

  private String keyOf(Translation translation, String form) {
    return formerKey != null
        ? formerKey
        : Objects.requireNonNull(translation.forms().get(form)).get(0).term();
  }
}
