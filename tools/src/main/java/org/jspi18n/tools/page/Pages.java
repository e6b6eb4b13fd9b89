package org.jspi18n.tools.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.project.WebXml;
import org.jspi18n.tools.text.Folders;

/** A webapp's pages, and which of them are compiled together. All tools ask this about a page. */
public final class Pages {

  private static final List<String> ENDINGS =
      List.of(".jsp", ".jspf", ".jspx", ".tag", ".tagf", ".tagx");

  private final TagDescriptors descriptors;
  private final IncludeGraph includes;
  private final PageSettingsReader settings;
  private final Map<Page, BitSet> scripts = new HashMap<>();
  private final Map<String, Page> byName = new TreeMap<>();
  private final List<String> preludes;

  /** For each file, the files of each page that it is compiled into. */
  private final Map<String, List<Set<String>>> units = new HashMap<>();

  private final Set<String> fragments = new HashSet<>();
  private final Map<Page, Set<Page>> related = new HashMap<>();

  /** Reads a webapp's pages, and whatever they include. */
  public Pages(Project project, WebXml webXml) throws IOException {
    this.preludes = webXml.includes();
    this.descriptors = new TagDescriptors(project);
    Map<String, Path> files = new TreeMap<>();
    for (Path file :
        Folders.files(
            List.of(project.webapp()),
            Stream.concat(ENDINGS.stream(), webXml.pageEndings()).toArray(String[]::new))) {
      files.put("/" + Folders.relative(project.webapp(), file), file);
    }
    Deque<String> waiting = new ArrayDeque<>(preludes);
    waiting.addAll(files.keySet());
    // Directives first: they say which prefixes are tags.
    for (String name = waiting.poll(); name != null; name = waiting.poll()) {
      // This fails for a name that Java's locale cannot spell, where two such names could be taken
      // for one.
      Path path = files.getOrDefault(name, project.webapp().resolve(name.substring(1)));
      if (!byName.containsKey(name) && Files.isRegularFile(path)) {
        Page page =
            PageParser.parse(
                new SourceFile(path, name, webXml.jspProperty(name, "page-encoding")), Map.of());
        byName.put(name, page);
        waiting.addAll(targetsOf(page));
        fragments.addAll(targetsOf(page));
      }
    }
    fragments.addAll(preludes);
    byName.values().forEach(this::addUnit);
    Map<String, Page> parsed = new HashMap<>();
    byName.forEach(
        (name, page) -> parsed.put(name, PageParser.parse(page.file(), prefixesOf(page))));
    byName.putAll(parsed);
    related.clear();
    this.includes = new IncludeGraph(this);
    this.settings =
        new PageSettingsReader(this, webXml, new Build(project).servletVersion(), files.keySet());
  }

  public Collection<Page> all() {
    return byName.values();
  }

  @Nullable Page named(@Nullable String name) {
    return name == null ? null : byName.get(name);
  }

  /** The prefixes that some files declare. */
  public static Stream<Page.Declaration> declarationsIn(Collection<Page> files) {
    return files.stream().flatMap(file -> file.declarations().stream());
  }

  public IncludeGraph includes() {
    return includes;
  }

  public TagDescriptors descriptors() {
    return descriptors;
  }

  public PageSettings settingsOf(Page page) {
    return settings.of(page);
  }

  /** Whether what is printed at a position is a part of a script, or of JSON. */
  public boolean isScript(Page page, int position) {
    return settingsOf(page).contents().equals(Set.of(PageSettings.Content.SCRIPT))
        || scripts.computeIfAbsent(page, Scripts::in).get(position);
  }

  /** A page with other text, in which this library has the given prefix. */
  public Page reparse(Page page, String text, String ourPrefix) {
    Map<String, Page.Declaration> prefixes = prefixesOf(page);
    prefixes.putIfAbsent(ourPrefix, new Page.Declaration(ourPrefix, Taglib.I18N_URI, 0));
    return PageParser.parse(page.file().withText(text), prefixes);
  }

  /** Whether other files include it statically. */
  public boolean isFragment(Page page) {
    return fragments.contains(page.file().name());
  }

  /** For each page that this file is compiled into, all of that page's files. */
  public List<List<Page>> unitsOf(Page page) {
    return units.getOrDefault(page.file().name(), List.of(Set.of(page.file().name()))).stream()
        .map(unit -> unit.stream().map(byName::get).filter(Objects::nonNull).toList())
        .toList();
  }

  /** The files that are compiled together with this one, itself among them. */
  public Set<Page> relatedTo(Page page) {
    return related.computeIfAbsent(
        page,
        absent ->
            unitsOf(page).stream()
                .flatMap(List::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** The files that a page includes statically above a position, and those that they include. */
  public List<Page> includedBefore(Page page, int position) {
    List<String> included =
        page.directives().stream()
            .filter(directive -> directive.start() < position)
            .map(directive -> target(page, directive))
            .filter(Objects::nonNull)
            .toList();
    return withIncludes(included).stream().map(byName::get).filter(Objects::nonNull).toList();
  }

  /** The same, after those that web.xml includes. */
  public List<Page> above(Page page, int position) {
    return Stream.concat(preludesOf(page).stream(), includedBefore(page, position).stream())
        .toList();
  }

  /** The name of the file that an include directive of a page names; null for another tag. */
  static @Nullable String target(Page page, Tag directive) {
    String file = directive.is(Taglib.JSP, "directive.include") ? directive.literal("file") : null;
    return file == null ? null : resolve(page, file);
  }

  /** The name of the file that a path in a page stands for. */
  static String resolve(Page page, String file) {
    String name = page.file().name();
    Deque<String> segments = new ArrayDeque<>();
    for (String segment :
        (file.startsWith("/") ? file : name.substring(0, name.lastIndexOf('/') + 1) + file)
            .split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return "/" + String.join("/", segments);
  }

  private static List<String> targetsOf(Page page) {
    return page.directives().stream()
        .map(directive -> target(page, directive))
        .filter(Objects::nonNull)
        .toList();
  }

  /** What web.xml includes in a page, and what that includes. */
  public List<Page> preludesOf(Page page) {
    return withIncludes(preludesFor(page.file())).stream()
        .map(byName::get)
        .filter(Objects::nonNull)
        .toList();
  }

  private List<String> preludesFor(SourceFile file) {
    return file.isTagFile() ? List.of() : preludes;
  }

  private void addUnit(Page page) {
    String root = page.file().name();
    if (fragments.contains(root)) {
      return;
    }
    List<String> files = new ArrayList<>(List.of(root));
    files.addAll(preludesFor(page.file()));
    Set<String> unit = withIncludes(files);
    unit.forEach(name -> units.computeIfAbsent(name, absent -> new ArrayList<>()).add(unit));
  }

  private Set<String> withIncludes(List<String> names) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(names);
    for (String name = waiting.poll(); name != null; name = waiting.poll()) {
      Page page = byName.get(name);
      if (page != null && found.add(name)) {
        waiting.addAll(targetsOf(page));
      }
    }
    return found;
  }

  /**
   * Whether it is a fragment that no page includes, or is compiled with a file that is not here.
   */
  public boolean mayLackContext(Page page) {
    return (!isFragment(page) && page.file().name().toLowerCase(Locale.ROOT).endsWith("f"))
        || relatedTo(page).stream().anyMatch(each -> !byName.keySet().containsAll(targetsOf(each)));
  }

  /** Its own declarations, then those compiled with it, then any other if some may be unseen. */
  private Map<String, Page.Declaration> prefixesOf(Page page) {
    Map<String, Page.Declaration> prefixes = new HashMap<>();
    Stream.of(List.of(page), relatedTo(page), mayLackContext(page) ? all() : List.<Page>of())
        .flatMap(Pages::declarationsIn)
        .forEach(declaration -> prefixes.putIfAbsent(declaration.prefix(), declaration));
    return prefixes;
  }
}
