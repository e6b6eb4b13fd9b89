package org.jspi18n.tools.page;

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.location.FolderLocation;

/** A webapp's pages, and which of them are compiled together through static includes. */
public final class Pages {
  private static final Pattern PAGE_NAME =
      Pattern.compile("(?i).*\\.(jsp|jspf|jspx|tag|tagf|tagx)");

  private final Map<String, Page> byName = new TreeMap<>();
  private final List<String> preludes;

  /** For each file, the files of each page that it is compiled into. */
  private final Map<String, List<Set<String>>> units = new HashMap<>();

  private final Set<String> fragments = new HashSet<>();
  private final Map<Page, Set<Page>> related = new HashMap<>();

  /** Reads every page below a folder, and whatever those include. */
  public Pages(Path webapp, List<String> preludes) throws IOException {
    this.preludes = preludes;
    Deque<String> waiting = new ArrayDeque<>(preludes);
    new FolderLocation(webapp)
        .list().stream()
            .map(resource -> "/" + resource.relativePath())
            .filter(name -> PAGE_NAME.matcher(name).matches())
            .forEach(waiting::add);
    // Directives first: they say which prefixes are tags.
    for (String name = waiting.poll(); name != null; name = waiting.poll()) {
      Path path = webapp.resolve(name.substring(1));
      if (!byName.containsKey(name) && Files.isRegularFile(path)) {
        Page page = PageParser.parse(new SourceFile(path, name), Map.of());
        byName.put(name, page);
        waiting.addAll(includedBy(page));
        fragments.addAll(includedBy(page));
      }
    }
    fragments.addAll(preludes);
    byName.keySet().forEach(this::addUnit);
    Map<String, Page> parsed = new HashMap<>();
    byName.forEach(
        (name, page) -> parsed.put(name, PageParser.parse(page.file(), prefixesOf(page))));
    byName.putAll(parsed);
    related.clear();
  }

  public Collection<Page> all() {
    return byName.values();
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
    if (file == null) {
      return null;
    }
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

  private static List<String> includedBy(Page page) {
    return page.directives().stream()
        .map(directive -> target(page, directive))
        .filter(Objects::nonNull)
        .toList();
  }

  private void addUnit(String root) {
    if (fragments.contains(root)) {
      return;
    }
    List<String> files = new ArrayList<>(List.of(root));
    if (!root.matches("(?i).*\\.tag.?")) {
      files.addAll(preludes);
    }
    Set<String> unit = withIncludes(files);
    unit.forEach(name -> units.computeIfAbsent(name, absent -> new ArrayList<>()).add(unit));
  }

  private Set<String> withIncludes(List<String> names) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(names);
    for (String name = waiting.poll(); name != null; name = waiting.poll()) {
      Page page = byName.get(name);
      if (page != null && found.add(name)) {
        waiting.addAll(includedBy(page));
      }
    }
    return found;
  }

  /**
   * Whether it is a fragment that no page includes, or is compiled with a file that is not here.
   */
  private boolean lacksContext(Page page) {
    return (!isFragment(page) && page.file().name().toLowerCase(Locale.ROOT).endsWith("f"))
        || relatedTo(page).stream()
            .anyMatch(each -> !byName.keySet().containsAll(includedBy(each)));
  }

  /** Its own declarations, then those compiled with it, then any other if some may be unseen. */
  private Map<String, Taglib> prefixesOf(Page page) {
    Map<String, Taglib> prefixes = new HashMap<>();
    Stream.of(List.of(page), relatedTo(page), lacksContext(page) ? all() : List.<Page>of())
        .flatMap(Collection::stream)
        .flatMap(each -> each.declarations().stream())
        .forEach(declaration -> prefixes.putIfAbsent(declaration.prefix(), declaration.library()));
    return prefixes;
  }
}
