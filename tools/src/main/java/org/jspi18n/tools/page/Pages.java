package org.jspi18n.tools.page;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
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

/** A webapp's pages, and which of them are compiled together through static includes. */
public final class Pages {

  private final Map<String, Page> byName = new TreeMap<>();
  private final List<String> preludes;

  /** For each file, the files of each page that it is compiled into. */
  private final Map<String, List<Set<String>>> units = new HashMap<>();

  private final Set<String> fragments = new HashSet<>();
  private final Map<Page, Set<Page>> related = new HashMap<>();

  /** Reads these files of a webapp, and whatever they include. */
  public Pages(Path webapp, List<Path> files, List<String> preludes) throws IOException {
    this.preludes = preludes;
    Deque<String> waiting = new ArrayDeque<>(preludes);
    files.forEach(
        file ->
            waiting.add("/" + webapp.relativize(file).toString().replace(File.separatorChar, '/')));
    // Directives first: they say which prefixes are tags.
    for (String name = waiting.poll(); name != null; name = waiting.poll()) {
      Path path = webapp.resolve(name.substring(1));
      if (!byName.containsKey(name) && Files.isRegularFile(path)) {
        Page page = PageParser.parse(new SourceFile(path, name), Map.of());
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
  }

  public Collection<Page> all() {
    return byName.values();
  }

  /** A page with other text, in which this library has the given prefix. */
  public Page reparse(Page page, String text, String ourPrefix) {
    Map<String, Taglib> prefixes = new HashMap<>(Map.of(ourPrefix, Taglib.I18N));
    page.tags().forEach(tag -> prefixes.put(tag.prefix(), tag.library()));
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
            .filter(directive -> directive.open().start() < position)
            .map(directive -> target(page, directive))
            .filter(Objects::nonNull)
            .toList();
    return withIncludes(included).stream().map(byName::get).filter(Objects::nonNull).toList();
  }

  /** The name of the file that an include directive of a page names; null for another tag. */
  public static @Nullable String target(Page page, Tag directive) {
    String file = directive.is(Taglib.JSP, "directive.include") ? directive.literal("file") : null;
    return file == null ? null : resolve(page, file);
  }

  /** The file that an include directive brings in; null for another tag, or if it is not here. */
  public @Nullable Page includedBy(Page page, Tag directive) {
    String name = target(page, directive);
    return name == null ? null : byName.get(name);
  }

  /** The name of the file that a path in a page stands for. */
  public static String resolve(Page page, String file) {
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
  private Map<String, Taglib> prefixesOf(Page page) {
    Map<String, Taglib> prefixes = new HashMap<>();
    Stream.of(List.of(page), relatedTo(page), mayLackContext(page) ? all() : List.<Page>of())
        .flatMap(Collection::stream)
        .flatMap(each -> each.declarations().stream())
        .forEach(declaration -> prefixes.putIfAbsent(declaration.prefix(), declaration.library()));
    return prefixes;
  }
}
