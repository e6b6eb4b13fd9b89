package org.jspi18n.tools.migrate;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Conversion;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.setup.SetupAdvice;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The jar and the settings under which the labels print what the old tags did. Where libraries
 * disagree, the first is followed.
 */
record Advice(Webapp webapp, Application application, List<TagLibrary> libraries) {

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
        String did =
            library.framework().tagName()
                + (before != null
                    ? " printed " + before
                    : isOwnSource(library)
                        ? " did what your own MessageSource does, which is to fail the page unless its code says otherwise"
                        : " failed the page");
        outcome.warn(
            "For a missing key, %s. A label follows i18n.missing, which is %s."
                .formatted(did, missing));
      }
      for (Conversion conversion : hasDefault ? List.<Conversion>of() : converted) {
        for (Bundle bundle : conversion.message().bundles()) {
          if (application
              .textsOf(bundle, library)
              .rootDiffersFromEnglish(conversion.message().key())) {
            outcome.warn(
                "A visitor whose language has no file got the root file of %s, and now gets the English one. If the root file is in another language, name that in i18n.defaultLang."
                    .formatted(bundle.baseName()));
          }
        }
      }
    }
  }

  private boolean isOwnSource(TagLibrary library) {
    return library.framework() == Framework.SPRING && webapp.bundles().hasOwnMessageSource();
  }

  /**
   * Keeps a page in one language where a framework's own tags remain, and says what that changes.
   */
  void followFramework(Outcome outcome) {
    Optional<Framework> chooser =
        outcome.converted().stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.framework()),
                        each.message().bundles().stream().map(Bundle::framework)))
            .filter(framework -> framework != Framework.JSTL)
            .findFirst();
    if (chooser.isPresent() && !webapp.settings().followFramework()) {
      outcome.advice().setIfAbsent(Settings.FOLLOW_FRAMEWORK, "true");
      outcome.warn(
          ("%1$s takes only a browser's first language, and no near one. Labels do the same if i18n.followFramework is true."
                  + " Otherwise they give French for \"sw, fr;q=0.8\" and zh-TW for zh-HK, while the tags of %1$s on the same page do not.")
              .formatted(chooser.get()));
    }
    if (!outcome.converted().isEmpty()
        && webapp.project().settings().containsKey(Settings.SUPPORTED)) {
      outcome.warn(
          "With i18n.supported, a visitor whose language is not on that list gets another, even where the old tags had texts in it.");
    }
  }

  /** What to add to the application, or with {@code setup} what is added. */
  String on(Outcome outcome, boolean setup) throws IOException {
    if (outcome.converted().isEmpty()) {
      return setup
          ? "\nNo tag was converted, so --setup has nothing to add. It works in the run that converts the tags.\n"
          : "";
    }
    SetupAdvice advice = outcome.advice();
    for (Conversion conversion : outcome.converted()) {
      List<Bundle> bundles = conversion.message().bundles();
      if (application.readsMessageSource(conversion.framework(), bundles)) {
        advice.setIfAbsent(Settings.MESSAGE_SOURCE, application.messageSource());
      } else {
        bundles.forEach(bundle -> advice.addItem(bundle.setting(), bundle.value()));
      }
    }
    if (webapp.bundles().all().isEmpty()
        && !application.readsMessageSource(
            libraries.isEmpty() ? Framework.JSTL : libraries.get(0).framework(), List.of())) {
      advice.remark("No bundle was found. See that i18n.bundles has the base names of yours.");
    }
    fallbackSettings().forEach(advice::setIfAbsent);
    return setup ? advice.follow(outcome.rewrite()::add) : advice.text();
  }
}
