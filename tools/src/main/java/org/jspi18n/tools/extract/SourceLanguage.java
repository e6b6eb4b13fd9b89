package org.jspi18n.tools.extract;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.webapp.Webapp;

/** Finds out which language the pages are written in. */
final class SourceLanguage {
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?is)<(script|style)\\b.*?</\\1|<!--.*?-->|<[^<>]*+>|&\\w++;");

  private SourceLanguage() {}

  /**
   * The option, else the application's setting, else what the pages say or show, else that of an
   * earlier run, else English. All but the first are announced.
   */
  static Language of(Webapp webapp, @Nullable String option, Consumer<String> guesses)
      throws IOException {
    if (option != null) {
      Language given = Language.parse(option);
      if (given == null || given.code().length() > 3) {
        throw new IllegalArgumentException(
            "the source language must be a tag such as en or pt-BR, not " + option);
      }
      return given;
    }
    Language language = webapp.settings().defaultLanguage();
    String why = ", as i18n.defaultLang says";
    if (language == null) {
      language = declared(webapp);
      why = ", as their <html lang> says";
    }
    if (language == null) {
      language = byScript(webapp);
      why = ", to judge by their letters";
    }
    if (language == null) {
      language = ofEarlierRun(webapp);
      why = language == null ? "" : ", as the only file in " + Target.USUAL_FOLDER + " is";
    }
    Language found = Objects.requireNonNullElse(language, Language.ENGLISH);
    guesses.accept(
        "The pages are taken to be in " + found + why + "; --lang names another language");
    return found;
  }

  private static @Nullable Language ofEarlierRun(Webapp webapp) throws IOException {
    List<Path> files =
        Folders.files(List.of(webapp.project().webapp().resolve(Target.USUAL_FOLDER)), ".json");
    boolean hasLabels =
        webapp.pages().all().stream().anyMatch(page -> !page.tags(Taglib.I18N, "label").isEmpty());
    return hasLabels && files.size() == 1
        ? Language.parse(files.get(0).getFileName().toString().replace(".json", ""))
        : null;
  }

  /** Many a page says {@code lang="en"} only because its template did. */
  private static @Nullable Language declared(Webapp webapp) {
    Stream<Language> said =
        webapp.pages().all().stream().map(page -> webapp.pages().settingsOf(page).language());
    Language usual = ObjectUtils.mode(said.filter(Objects::nonNull).toArray(Language[]::new));
    return usual == null || usual.code().equals("en") ? null : usual;
  }

  /**
   * The likeliest language of the script that a third of the letters are in, unless that is Latin.
   */
  private static @Nullable Language byScript(Webapp webapp) {
    int[] letters =
        webapp.pages().all().stream()
            .flatMapToInt(page -> NOT_TEXT.matcher(page.template()).replaceAll("").codePoints())
            .filter(Character::isLetter)
            .toArray();
    Map<Integer, Long> counts =
        IntStream.of(letters)
            .map(UScript::getScript)
            .boxed()
            .collect(Collectors.groupingBy(script -> script, Collectors.counting()));
    counts.remove(UScript.LATIN);
    if (3 * counts.values().stream().mapToLong(Long::longValue).sum() <= letters.length) {
      return null;
    }
    int script = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (script != UScript.HAN) {
      return Language.parse(
          ULocale.addLikelySubtags(new ULocale("und_" + UScript.getShortName(script)))
              .getLanguage());
    }
    long han = counts.getOrDefault(script, 0L);
    if (10 * (counts.getOrDefault(UScript.HIRAGANA, 0L) + counts.getOrDefault(UScript.KATAKANA, 0L))
        > han) {
      return Language.parse("ja");
    }
    CharsetEncoder simplified = Charset.forName("GB2312").newEncoder();
    long traditional =
        IntStream.of(letters)
            .filter(
                letter ->
                    Character.isIdeographic(letter)
                        && !simplified.canEncode(Character.toString(letter)))
            .count();
    return Language.parse(10 * traditional > han ? "zh-Hant" : "zh");
  }
}
