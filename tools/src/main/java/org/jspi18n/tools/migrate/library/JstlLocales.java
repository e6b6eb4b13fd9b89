package org.jspi18n.tools.migrate.library;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.setup.SetupAdvice;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.JstlBindings;
import org.jspi18n.tools.webapp.Webapp;

/** Says where JSTL chooses a language, a bundle or a time zone otherwise than labels do. */
record JstlLocales(Webapp webapp, Outcome outcome) {
  void warn() throws IOException {
    boolean browserDecides =
        webapp.jstlSetting("locale") == null
            && webapp.bundles().all().stream()
                .allMatch(bundle -> bundle.framework() == Framework.JSTL);
    if (browserDecides) {
      outcome.warn(
          "fmt:message took the first of a browser's languages that its own bundle had a file for. Labels take one language for the whole page, may take a near one (pt-BR for pt-PT), and count a root file as English.");
    }
    if (anyPageHas("setLocale")) {
      outcome.warn(
          "Where fmt:setLocale names a language that has no file, fmt:message printed the root file. A label goes by the browser's languages.");
    }
    if (anyPageHas("setTimeZone", "timeZone") || webapp.jstlSetting("timeZone") != null) {
      outcome.warn(
          "fmt:message printed dates in the JVM's time zone. A label prints them in JSTL's.");
    }
    for (Path file : Folders.files(webapp.project().sources(), ".java")) {
      if (JstlBindings.SETS_BUNDLE
          .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
          .find()) {
        outcome.warn(
            webapp.nameOf(file)
                + " may give JSTL another bundle for some requests. Labels do not follow that.");
      }
    }
    if (browserDecides
        && webapp.pages().all().stream().anyMatch(this::leavesMessageToBrowser)
        && !outcome.advice().hasFilter()) {
      adviseFilter();
    }
  }

  /** Behind the filter, a visitor with no translation gets the formats of the default language. */
  private void adviseFilter() throws IOException {
    String advice =
        "The fmt:message tags that are left keep JSTL's way of choosing a language, so a page may mix two. The filter "
            + SetupAdvice.FILTER
            + " makes them agree with the labels.";
    if (anyPageHas(JstlSideEffects.FORMATTING)
        || webapp.pages().all().stream().anyMatch(JstlLocales::mayPassNumber)) {
      outcome.warn(
          advice
              + " It is not among the settings below, because it also changes how numbers and dates print for a visitor whose language has no file.");
    } else {
      outcome.warn(advice);
      outcome.advice().addFilter();
    }
  }

  private static boolean mayPassNumber(Page page) {
    return page.tags(Taglib.FMT, "param").stream()
        .anyMatch(param -> param.has("value") && param.literal("value") == null);
  }

  private boolean leavesMessageToBrowser(Page page) {
    return page.tags(Taglib.FMT, "message").stream().anyMatch(outcome::isLeft)
        && webapp.pages().relatedTo(page).stream()
            .allMatch(each -> each.tags(Taglib.FMT, "setLocale").isEmpty());
  }

  private boolean anyPageHas(String... names) {
    return webapp.pages().all().stream().anyMatch(page -> !page.tags(Taglib.FMT, names).isEmpty());
  }
}
