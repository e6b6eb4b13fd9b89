package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Folders;

/**
 * The framework or the code that chooses a visitor's language in an application.
 *
 * @param name such as "Struts 2"
 * @param file the one that shows it
 */
public record LanguageSource(String name, String file) {
  /** Spring's own resolver only passes on the request's locale, which the filter can set. */
  private static final Pattern SPRING_RESOLVER =
      Pattern.compile(
          "(?:Session|Cookie|Fixed)LocaleResolver|(?:id|name)=.localeResolver\\b(?![^>]*AcceptHeader)|implements\\s+Locale(?:Context)?Resolver");

  /** Null if the browser's language is all that it goes by. */
  public static @Nullable LanguageSource of(Webapp webapp) throws IOException {
    Optional<String> struts =
        Stream.of("servlet-class", "filter-class", "param-value")
            .flatMap(webapp.webXml()::texts)
            .filter(value -> value.matches("(?s)org\\.apache\\.struts2?\\..*|.*struts-config.*"))
            .findFirst();
    if (struts.isPresent()) {
      return new LanguageSource(
          struts.get().contains("struts2") ? "Struts 2" : "Struts 1", "WEB-INF/web.xml");
    }
    Setting forAll = webapp.jstlSetting("locale");
    if (forAll != null) {
      return new LanguageSource("JSTL's locale", forAll.place().file());
    }
    for (Page page : webapp.pages().all()) {
      if (page.tags(Taglib.FMT, "setLocale").stream()
          .anyMatch(tag -> tag.literal("value") == null)) {
        return new LanguageSource("fmt:setLocale", webapp.nameOf(page.file().path()));
      }
    }
    return springsResolver(webapp);
  }

  private static @Nullable LanguageSource springsResolver(Webapp webapp) throws IOException {
    List<Path> files = new ArrayList<>(webapp.classPath().xmlFiles());
    files.addAll(Folders.files(webapp.project().sources(), ".java"));
    for (Path file : files) {
      String text = Folders.textOf(file);
      if (text.contains("ocale")
          && SPRING_RESOLVER
              .matcher(
                  file.toString().endsWith(".java")
                      ? Expressions.withoutComments(text, true).replaceAll("(?m)^import .*", "")
                      : text.replaceAll("(?s)<!--.*?-->", ""))
              .find()) {
        return new LanguageSource("Spring's LocaleResolver", webapp.nameOf(file));
      }
    }
    return null;
  }
}
