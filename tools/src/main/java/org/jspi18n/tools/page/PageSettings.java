package org.jspi18n.tools.page;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.project.JspConfig;

/**
 * How the container reads and sends a file. A fragment has what is safe in all of its pages.
 *
 * @param readsEl whether {@code ${…}} may be an expression
 * @param writesEl whether it surely is
 * @param hasI18n whether {@code ${i18n}} is surely this library
 * @param trims whether text that is only white space is dropped
 * @param response the charset that the page is sent in
 * @param misread whether the container decodes the file otherwise than its bytes suggest
 */
public record PageSettings(
    boolean readsEl,
    boolean writesEl,
    boolean hasI18n,
    boolean allowsJava,
    boolean trims,
    boolean html,
    Charset response,
    boolean misread) {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*([\\w-]+)");
  private static final Pattern OTHER_TYPE =
      Pattern.compile("setContentType\\s*\\(\\s*\"(?![^\"]*html)");
  private static final Pattern OTHER_NAME =
      Pattern.compile("(?i).*\\.(js|css|json|xml|txt|csv|svg)(\\.jsp.?)?");

  public static PageSettings of(
      Page page, Pages pages, JspConfig config, Charset response, boolean ownI18n) {
    List<Unit> units = pages.unitsOf(page).stream().map(files -> new Unit(files, config)).toList();
    return new PageSettings(
        units.stream().anyMatch(Unit::hasEl),
        units.stream().allMatch(Unit::hasEl),
        units.stream().allMatch(Unit::hasEl) && !ownI18n,
        !page.file().isXml() && units.stream().allMatch(Unit::allowsJava),
        page.file().isXml() || units.stream().anyMatch(Unit::trims),
        units.stream().anyMatch(Unit::isHtml) && !OTHER_NAME.matcher(page.file().name()).matches(),
        response,
        !encodingOf(page, config).equals(page.file().charset()));
  }

  public static boolean isUnicode(Charset charset) {
    return charset.name().startsWith("UTF") || charset.name().equals("GB18030");
  }

  private static Charset encodingOf(Page page, JspConfig config) {
    if (page.file().isXml() || page.text().startsWith("\ufeff")) {
      return page.file().charset();
    }
    return firstCharset(
        page.directive("pageEncoding"),
        page.file().isTagFile() ? "" : config.property(page.file().name(), "page-encoding"),
        charsetIn(page.directive("contentType")));
  }

  private static String charsetIn(String contentType) {
    Matcher charset = CHARSET.matcher(contentType);
    return charset.find() ? charset.group(1) : "";
  }

  /** The first that Java has; else the default of JSP. */
  public static Charset firstCharset(String... names) {
    return Stream.of(names)
        .filter(name -> name.matches("\\p{Alpha}[\\w-]*") && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(Charset::canEncode)
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** The files that are compiled together, the page first. */
  private record Unit(List<Page> files, JspConfig config) {
    Page root() {
      return files.get(0);
    }

    String setting(String directive, String property) {
      return files.stream()
          .map(file -> file.directive(directive))
          .filter(value -> !value.isEmpty())
          .findFirst()
          .orElseGet(
              () ->
                  root().file().isTagFile() ? "" : config.property(root().file().name(), property));
    }

    boolean hasEl() {
      String ignored = setting("isELIgnored", "el-ignored");
      return ignored.isEmpty()
          ? root().file().isTagFile() || !config.predatesEl()
          : !Boolean.parseBoolean(ignored);
    }

    boolean allowsJava() {
      return !Boolean.parseBoolean(config.property(root().file().name(), "scripting-invalid"));
    }

    boolean trims() {
      return Boolean.parseBoolean(
          setting("trimDirectiveWhitespaces", "trim-directive-whitespaces"));
    }

    boolean isHtml() {
      String type = setting("contentType", "default-content-type").toLowerCase(Locale.ROOT);
      String text = root().text();
      boolean printsXml = !root().file().isXml() && text.contains("<?xml");
      boolean setsType = OTHER_TYPE.matcher(text).find();
      return (type.isEmpty() || type.contains("html"))
          && (!(printsXml || setsType) || text.toLowerCase(Locale.ROOT).contains("<html"));
    }
  }
}
