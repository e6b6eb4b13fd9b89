package org.jspi18n.internal.locale;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/** The order in which languages are tried for a term. */
public final class FallbackChain {
  private FallbackChain() {}

  /**
   * The lookup chain: the language, each fallback with its parents, the language's parents, {@code
   * world}, and the last resort with its parents.
   */
  public static List<Language> chain(
      Language language, List<Language> fallbacks, @Nullable Language lastResort) {
    Set<Language> chain = new LinkedHashSet<>();
    chain.add(language);
    fallbacks.forEach(fallback -> chain.addAll(of(fallback)));
    chain.addAll(of(language));
    chain.add(Language.WORLD);
    if (lastResort != null) {
      chain.addAll(of(lastResort));
    }
    return Lists.copyOf(chain);
  }

  /** A language and its parents, nearest first: es-AR, es-419, es; zh-TW, zh-Hant, zh. */
  public static Set<Language> of(Language language) {
    Set<Language> ancestry = new LinkedHashSet<>();
    String code = language.code();
    int plainLength = Language.of(code, language.script(), language.region()).tag().length();
    for (String tag = language.tag(); tag.length() > plainLength; ) {
      Language shortened = Language.parse(tag);
      if (shortened != null) {
        ancestry.add(shortened);
      }
      tag = tag.substring(0, tag.lastIndexOf('-'));
    }
    Language level = Language.of(code, language.script(), language.region());
    String script = Cldr.script(level);
    while (level != null && level.code().equals(code) && !level.region().isEmpty()) {
      ancestry.add(level);
      addOtherSpelling(level, script, ancestry);
      level = Cldr.parent(level);
    }
    Language bare = Language.of(code, "", "");
    if (!language.equals(bare)) {
      ancestry.add(Language.of(code, script, ""));
    }
    ancestry.add(bare);
    Language foreignParent = Cldr.parent(bare);
    if (foreignParent != null && !foreignParent.code().equals(code)) {
      ancestry.addAll(of(foreignParent));
    }
    return ancestry;
  }

  /** zh-TW and zh-Hant-TW are one locale, and a dictionary may use either name. */
  private static void addOtherSpelling(Language regional, String script, Set<Language> ancestry) {
    ancestry.add(Language.of(regional.code(), script, regional.region()));
    Language withoutScript = Language.of(regional.code(), "", regional.region());
    if (Cldr.script(withoutScript).equals(script)) {
      ancestry.add(withoutScript);
    }
  }
}
