package org.jspi18n.tools.page;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.page.PageSettings.Content;
import org.jspi18n.tools.project.WebXml;

/**
 * Works out each file's {@link PageSettings} from its directives, the pages around it and web.xml.
 */
final class PageSettingsReader {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w-]+)");
  private static final Pattern SETS_TYPE =
      Pattern.compile("setContentType\\s*\\(\\s*\"((?![^\"]*html)[^\"]*)");
  private static final Pattern TYPE_IN_NAME =
      Pattern.compile("(?i)\\.(js|css|json|xml|txt|csv|svg)(?:\\.jsp.?)?$");
  private static final Pattern STATIC_NAME =
      Pattern.compile("(?i).*\\.(x?html?|js|css|json|xml|txt|csv|svg)");
  private static final Pattern LANGUAGE =
      Pattern.compile("(?i)<html\\s[^>]*?\\blang\\s*=\\s*[\"']?([a-z]{2,3}(?:[-_]\\w+)*)[\"'\\s>]");
  private static final Pattern OWN_I18N =
      Pattern.compile("(?:var=|id=|Attribute\\()[\"']i18n[\"']");

  /** JSTL 1.0 evaluates EL itself, and its tags fail where the container does. */
  private static final Pattern JSTL_1_0 =
      Pattern.compile("http://java\\.sun\\.com/jstl/(core|fmt)");

  /** What holds for the files that are compiled together. */
  private record Unit(
      boolean readsEl,
      boolean writesEl,
      boolean allowsJava,
      boolean trims,
      Content content,
      String charset,
      String metaCharset,
      String language) {}

  private final Pages pages;
  private final WebXml webXml;
  private final boolean hasEl3;
  private final boolean ownI18n;
  private final Set<String> runByName;
  private final Map<Page, Unit> units = new HashMap<>();
  private final Map<Page, PageSettings> known = new HashMap<>();

  /**
   * Reads nothing until it is asked.
   *
   * @param servletVersion that of the build, for where web.xml names none; or empty
   * @param runByName the files that the container takes for JSP by their names
   */
  PageSettingsReader(Pages pages, WebXml webXml, String servletVersion, Set<String> runByName) {
    this.pages = pages;
    this.webXml = webXml;
    this.runByName = runByName;
    this.hasEl3 =
        !(webXml.version().isEmpty() ? servletVersion : webXml.version()).matches("(2\\.|3\\.0).*");
    this.ownI18n =
        pages.all().stream()
            .map(Page::text)
            .filter(text -> text.contains("i18n\"") || text.contains("i18n'"))
            .anyMatch(OWN_I18N.asPredicate());
  }

  PageSettings of(Page page) {
    return known.computeIfAbsent(page, this::read);
  }

  private PageSettings read(Page page) {
    List<Unit> own = unitsOf(page).toList();
    boolean writesEl = own.stream().allMatch(Unit::writesEl);
    String typeInName = SourceFile.firstOf(TYPE_IN_NAME, page.file().name());
    Stream<Unit> around =
        pages.includes().leadingTo(page).stream()
            .filter(each -> !each.tag().name().matches("forward|directive.*"))
            .map(IncludeGraph.Inclusion::page)
            .distinct()
            .flatMap(this::unitsOf);
    Set<Content> contents =
        typeInName.isEmpty()
            ? Stream.concat(own.stream(), around).map(Unit::content).collect(Collectors.toSet())
            : Set.of(Content.of(typeInName));
    List<String> languages = own.stream().map(Unit::language).distinct().toList();
    return new PageSettings(
        own.stream().anyMatch(Unit::readsEl),
        writesEl,
        writesEl && hasEl3,
        writesEl && !ownI18n,
        !page.file().isXml() && own.stream().allMatch(Unit::allowsJava),
        page.file().isXml() || own.stream().anyMatch(Unit::trims),
        contents,
        isServedAsItIs(page),
        own.stream().noneMatch(unit -> unit.charset().isEmpty())
            || webXml.texts("response-character-encoding").findAny().isPresent(),
        isMisread(page, own),
        languages.size() == 1 ? Language.parse(languages.get(0)) : null);
  }

  private Stream<Unit> unitsOf(Page page) {
    return pages.unitsOf(page).stream()
        .map(files -> units.computeIfAbsent(files.get(0), root -> unitOf(root, files)));
  }

  private Unit unitOf(Page root, List<Page> files) {
    BinaryOperator<String> setting =
        (directive, property) ->
            firstIn(files, file -> file.directive(directive), property(root, property));
    String ignored = setting.apply("isELIgnored", "el-ignored");
    boolean el =
        ignored.isEmpty()
            ? root.file().isTagFile() || !webXml.version().matches("2\\.[23]")
            : !Boolean.parseBoolean(ignored);
    boolean doubtful =
        ignored.isEmpty()
            && webXml.version().isEmpty()
            && Pages.declarationsIn(files)
                .map(Page.Declaration::uri)
                .anyMatch(JSTL_1_0.asMatchPredicate());
    String type = setting.apply("contentType", "default-content-type");
    String charset = SourceFile.firstOf(CHARSET, type);
    return new Unit(
        el,
        el && !doubtful,
        !Boolean.parseBoolean(property(root, "scripting-invalid")),
        Boolean.parseBoolean(
            setting.apply("trimDirectiveWhitespaces", "trim-directive-whitespaces")),
        contentOf(root, type),
        charset.isEmpty() ? encodingOf(root) : charset,
        firstIn(files, file -> file.file().metaCharset(), ""),
        firstIn(files, file -> SourceFile.firstOf(LANGUAGE, file.template()), ""));
  }

  private static String firstIn(List<Page> files, Function<Page, String> read, String otherwise) {
    return files.stream().map(read).filter(value -> !value.isEmpty()).findFirst().orElse(otherwise);
  }

  private String property(Page page, String name) {
    return page.file().isTagFile() ? "" : webXml.jspProperty(page.file().name(), name);
  }

  /** A page that prints {@code <html>} is HTML, whatever else its code may send instead. */
  private static Content contentOf(Page root, String type) {
    if (Content.of(type) != Content.HTML
        || root.text().toLowerCase(Locale.ROOT).contains("<html")) {
      return Content.of(type);
    }
    return !root.file().isXml() && root.text().contains("<?xml")
        ? Content.XML
        : Content.of(SourceFile.firstOf(SETS_TYPE, root.text()));
  }

  /** The encoding that the container is told to read a file in; or empty. */
  private String encodingOf(Page page) {
    if (page.file().isXml() || page.text().startsWith("\ufeff")) {
      return page.file().charset().name();
    }
    return SourceFile.charsets(
            page.directive("pageEncoding"),
            property(page, "page-encoding"),
            SourceFile.firstOf(CHARSET, page.directive("contentType")))
        .map(Charset::name)
        .findFirst()
        .orElse("");
  }

  /**
   * Old pages let the container pass their bytes on as Latin-1, and tell only the browser the
   * truth.
   */
  private boolean isMisread(Page page, List<Unit> own) {
    Charset read =
        SourceFile.charsets(encodingOf(page)).findFirst().orElse(StandardCharsets.ISO_8859_1);
    if (!read.equals(page.file().charset()) || !SourceFile.isWestern(read)) {
      return !read.equals(page.file().charset());
    }
    Stream<String> names =
        own.stream().flatMap(unit -> Stream.of(unit.charset(), unit.metaCharset()));
    return names
        .distinct()
        .flatMap(SourceFile::charsets)
        .filter(meant -> !SourceFile.isWestern(meant))
        .anyMatch(meant -> SourceFile.holds(meant, page.text().getBytes(read)));
  }

  /** A file with JSP in it is meant only to be included, whatever it is called. */
  private boolean isServedAsItIs(Page page) {
    String name = page.file().name();
    return !runByName.contains(name)
        && STATIC_NAME.matcher(name).matches()
        && page.tags().isEmpty()
        && page.directives().isEmpty()
        && page.code().isEmpty()
        && (!name.matches("(?i)/(WEB|META)-INF/.*")
            || pages.includes().inclusionsOf(page).stream()
                .anyMatch(each -> !each.tag().is(Taglib.JSP, "directive.include")));
  }
}
