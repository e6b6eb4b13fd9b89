package org.jspi18n.internal.resolve;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.ClassPathLocation;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.Location;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/**
 * The {@code i18n.*} settings, checked.
 *
 * @param locations null if not set: the default folder may be absent, but a named one may not
 * @param messageSource the name of a Spring bean, or empty
 * @param supported empty to take the dictionaries' languages
 * @param reload null if off
 */
public record Settings(
    @Nullable List<String> locations,
    List<String> bundles,
    String messageSource,
    List<Language> supported,
    @Nullable Language defaultLanguage,
    boolean followFramework,
    String parameter,
    String cookie,
    String missing,
    @Nullable ZoneId timeZone,
    @Nullable Duration reload,
    boolean debug) {
  public static final String LOCATIONS = "i18n.locations";
  public static final String BUNDLES = "i18n.bundles";
  public static final String MESSAGE_SOURCE = "i18n.messageSource";
  public static final String SUPPORTED = "i18n.supported";
  public static final String DEFAULT_LANG = "i18n.defaultLang";
  public static final String FOLLOW_FRAMEWORK = "i18n.followFramework";
  public static final String PARAMETER = "i18n.parameter";
  public static final String COOKIE = "i18n.cookie";
  public static final String MISSING = "i18n.missing";
  public static final String TIME_ZONE = "i18n.timeZone";
  public static final String RELOAD = "i18n.reload";
  public static final String DEBUG = "i18n.debug";
  public static final List<String> NAMES =
      Lists.of(
          LOCATIONS,
          BUNDLES,
          MESSAGE_SOURCE,
          SUPPORTED,
          DEFAULT_LANG,
          FOLLOW_FRAMEWORK,
          PARAMETER,
          COOKIE,
          MISSING,
          TIME_ZONE,
          RELOAD,
          DEBUG);

  public static final String DEFAULT_LOCATION = "/WEB-INF/i18n";

  /** Makes the location of a folder inside the webapp. */
  @FunctionalInterface
  public interface WebappFolders {
    Location at(String path, boolean required);
  }

  /**
   * Reads settings by name, where null is one that is not set.
   *
   * @throws IllegalArgumentException naming the setting that has a bad value
   */
  public static Settings parse(Function<String, @Nullable String> source) {
    BiFunction<String, String, String> get =
        (name, otherwise) ->
            Strings.strip(Optional.ofNullable(source.apply(name)).orElse(otherwise));
    String defaultLang = get.apply(DEFAULT_LANG, "");
    return new Settings(
        source.apply(LOCATIONS) == null ? null : Options.split(get.apply(LOCATIONS, "")),
        Options.split(get.apply(BUNDLES, "")),
        get.apply(MESSAGE_SOURCE, ""),
        Options.split(get.apply(SUPPORTED, "")).stream()
            .map(tag -> language(SUPPORTED, tag))
            .distinct()
            .collect(Collectors.toList()),
        defaultLang.isEmpty() ? null : language(DEFAULT_LANG, defaultLang),
        flag(FOLLOW_FRAMEWORK, get.apply(FOLLOW_FRAMEWORK, "")),
        name(PARAMETER, get.apply(PARAMETER, "lang")),
        name(COOKIE, get.apply(COOKIE, "i18n-lang")),
        get.apply(MISSING, MissingTerms.HUMANIZE),
        timeZone(get.apply(TIME_ZONE, "")),
        reload(get.apply(RELOAD, "")),
        flag(DEBUG, get.apply(DEBUG, "")));
  }

  /** A MessageSource cannot tell which languages it has. */
  public boolean hasUnlistedLanguages() {
    return !messageSource.isEmpty() && supported.isEmpty();
  }

  /** Where the files are: bundles first, so that any location can override them. */
  public List<NamedLocation> resolve(ClassLoader loader, WebappFolders webapp) {
    List<NamedLocation> resolved = new ArrayList<>();
    bundles.forEach(
        bundle ->
            resolved.add(
                new NamedLocation(
                    BUNDLES, BundleLocation.of(bundle, loader, path -> webapp.at(path, true)))));
    for (String location : locations != null ? locations : Lists.of(DEFAULT_LOCATION)) {
      try {
        resolved.add(new NamedLocation(LOCATIONS, resolve(location, loader, webapp)));
      } catch (IllegalArgumentException wrong) {
        throw new IllegalArgumentException(LOCATIONS + ": " + wrong.getMessage(), wrong);
      }
    }
    return resolved;
  }

  private Location resolve(String location, ClassLoader loader, WebappFolders webapp) {
    if (location.startsWith("classpath:")) {
      return new ClassPathLocation(loader, location.substring("classpath:".length()));
    }
    if (location.startsWith("file:")) {
      return FolderLocation.ofUrl(location);
    }
    if (location.contains(":")) {
      throw new IllegalArgumentException(
          Warnings.quote(location)
              + " is neither a folder of the webapp nor starts with classpath: or file:");
    }
    String path = "/" + location.replaceAll("^/+|/+$", "");
    return webapp.at(path, !path.equals(DEFAULT_LOCATION));
  }

  private static Language language(String setting, String tag) {
    Language language = Language.require(setting, tag);
    // "english" is well-formed, but no language has ever had a code of more than three letters.
    if (language.code().matches("[a-z]{4,}")) {
      throw bad(setting, "language tags such as pt-BR", tag);
    }
    return language;
  }

  private static String name(String setting, String name) {
    if (!name.matches("[\\w.~-]*")) {
      throw bad(setting, "a name of letters, digits and _ . ~ -", name);
    }
    return name;
  }

  private static @Nullable ZoneId timeZone(String id) {
    try {
      return id.isEmpty() ? null : ZoneId.of(id, ZoneId.SHORT_IDS);
    } catch (DateTimeException unknown) {
      throw bad(TIME_ZONE, "a zone such as Europe/Lisbon", id);
    }
  }

  private static @Nullable Duration reload(String seconds) {
    if (seconds.isEmpty() || seconds.equalsIgnoreCase("off")) {
      return null;
    }
    if (!seconds.matches("\\d{1,9}")) {
      throw bad(RELOAD, "a whole number of seconds or off", seconds);
    }
    return Duration.ofSeconds(Long.parseLong(seconds));
  }

  private static boolean flag(String setting, String flag) {
    if (!flag.matches("(?i)true|false|")) {
      throw bad(setting, "true or false", flag);
    }
    return Boolean.parseBoolean(flag);
  }

  private static IllegalArgumentException bad(String setting, String takes, String value) {
    return new IllegalArgumentException(
        setting + " takes " + takes + ", not " + Warnings.quote(value));
  }
}
