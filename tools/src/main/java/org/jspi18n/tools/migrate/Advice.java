package org.jspi18n.tools.migrate;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Conversion;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.rewrite.SetupAdvice;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Webapp;

/** The jar and the settings under which the labels print what the old tags did. */
public final class Advice {
  public static final String FILTER = "org.jspi18n.web.LanguageFilter";

  private static final String DEFAULT_LOCATION = "/WEB-INF/i18n";

  private final Application application;
  private final Webapp webapp;
  private final List<TagLibrary> libraries;

  /** Where libraries disagree, the first is followed. */
  Advice(Application application, List<TagLibrary> libraries) {
    this.application = application;
    this.webapp = application.webapp();
    this.libraries = libraries;
  }

  /** The settings for a text that is not there, unless the application has made its own. */
  Map<String, String> fallbackSettings() {
    Map<String, String> settings = new LinkedHashMap<>();
    libraries.stream()
        .map(TagLibrary::defaultLanguage)
        .filter(tag -> Language.parse(tag) != null)
        .findFirst()
        .ifPresent(tag -> settings.put(Settings.DEFAULT_LANG, tag));
    settings.put(
        Settings.MISSING,
        libraries.stream()
            .map(this::missingIn)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(TagLibrary.QUESTION_MARKS)
            .replace("{locale}.", ""));
    settings.keySet().removeIf(name -> webapp.parameter(name) != null);
    return settings;
  }

  private @Nullable String missingIn(TagLibrary library) {
    return library.missing(webapp.bundles().defaults(library.framework()));
  }

  /** Says what no setting can keep the same. */
  void warnOfFallbacks(Outcome outcome) {
    String missing =
        fallbackSettings().getOrDefault(Settings.MISSING, webapp.parameter(Settings.MISSING));
    boolean hasDefault =
        fallbackSettings().containsKey(Settings.DEFAULT_LANG)
            || webapp.settings().defaultLanguage() != null;
    for (TagLibrary library : libraries) {
      List<Conversion> converted = outcome.converted(library.framework());
      String before = missingIn(library);
      if (!converted.isEmpty() && !Objects.equals(before, missing)) {
        outcome.warn(
            "For a missing key, "
                + library.framework().tagName()
                + (before == null ? " failed the page" : " printed " + before)
                + ". A label follows i18n.missing, which is "
                + missing
                + ".");
      }
      for (Conversion conversion : hasDefault ? List.<Conversion>of() : converted) {
        conversion.message().bundles().stream()
            .filter(
                bundle ->
                    application
                        .textsOf(bundle, library)
                        .rootDiffersFromEnglish(conversion.message().key()))
            .forEach(
                bundle ->
                    outcome.warn(
                        "A visitor whose language has no file got the root file of "
                            + bundle.baseName()
                            + ", and now gets the English one. If the root file is in another language, name that in i18n.defaultLang."));
      }
    }
  }

  /** What to add to the application; empty if nothing was converted. */
  String on(Outcome outcome) throws IOException {
    if (outcome.converted().isEmpty()) {
      return "";
    }
    List<String> lines = new ArrayList<>();
    settingsFor(outcome)
        .forEach(
            (name, value) ->
                lines.add(
                    "<context-param><param-name>"
                        + name
                        + "</param-name><param-value>"
                        + Value.escapeHtml(value)
                        + "</param-value></context-param>"));
    if (outcome.advisesFilter()) {
      lines.add(
          "<filter><filter-name>i18n-language</filter-name><filter-class>"
              + FILTER
              + "</filter-class></filter>");
      lines.add(
          "<filter-mapping><filter-name>i18n-language</filter-name><url-pattern>/*</url-pattern></filter-mapping>");
    }
    String advice = "\n" + new SetupAdvice(webapp).advice();
    if (lines.isEmpty()) {
      return advice;
    }
    boolean hasWebXml = Files.exists(webapp.project().webapp().resolve("WEB-INF/web.xml"));
    return advice
        + "Add these to WEB-INF/web.xml, in place of any of the same name:\n"
        + lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining())
        + (hasWebXml
            ? ""
            : "In Spring Boot, add these to application.properties instead:\n"
                + settingsFor(outcome).entrySet().stream()
                    .map(
                        each ->
                            "  server.servlet.context-parameters."
                                + each.getKey()
                                + "="
                                + each.getValue()
                                + "\n")
                    .collect(Collectors.joining()));
  }

  private Map<String, String> settingsFor(Outcome outcome) {
    Map<String, Set<String>> lists = new TreeMap<>();
    for (Conversion conversion : outcome.converted()) {
      List<Bundle> bundles = conversion.message().bundles();
      if (application.readsMessageSource(conversion.framework(), bundles)) {
        lists.put(Settings.MESSAGE_SOURCE, Set.of(application.messageSource()));
      } else {
        bundles.forEach(
            bundle -> lists.computeIfAbsent(bundle.setting(), this::itemsOf).add(bundle.value()));
      }
    }
    Map<String, String> settings = new LinkedHashMap<>();
    if (lists.isEmpty() && webapp.settings().bundles().isEmpty()) {
      settings.put(Settings.BUNDLES, "the base names of your bundles");
    }
    // What an option gave to this run must still be set.
    webapp.project().settings().forEach(settings::put);
    lists.forEach((name, items) -> settings.put(name, String.join(", ", items)));
    settings.putAll(fallbackSettings());
    settings
        .entrySet()
        .removeIf(
            setting ->
                !webapp.project().settings().containsKey(setting.getKey())
                    && webapp.parameter(setting.getKey()) != null
                    && itemsOf(setting.getKey())
                        .containsAll(List.of(setting.getValue().split(", "))));
    return settings;
  }

  /** What a list setting has now. */
  private Set<String> itemsOf(String setting) {
    boolean hasDefault =
        setting.equals(Settings.LOCATIONS)
            && Files.isDirectory(webapp.project().webapp().resolve(DEFAULT_LOCATION.substring(1)));
    String value =
        Objects.requireNonNullElse(webapp.parameter(setting), hasDefault ? DEFAULT_LOCATION : "");
    return Stream.of(value.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
