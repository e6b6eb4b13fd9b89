package org.jspi18n.tools.page;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which files run inside which: by a directive, by a tag such as jsp:include, or as a tag file. */
public final class IncludeGraph {
  private final Pages pages;
  private final Map<Tag, Page> targets = new HashMap<>();
  private final Set<Page> atRunTime = new HashSet<>();

  /** For each file, the tags that include it, with their pages. */
  private final Map<Page, Map<Tag, Page>> includers = new HashMap<>();

  public IncludeGraph(Pages pages) {
    this.pages = pages;
    Map<String, Page> byName = new HashMap<>();
    Map<String, Page> tagFiles = new HashMap<>();
    for (Page page : pages.all()) {
      byName.put(page.file().name(), page);
      if (page.file().isTagFile()) {
        tagFiles.put(page.file().name().replaceAll(".*/|\\.\\w+$", ""), page);
      }
    }
    for (Page page : pages.all()) {
      page.directives()
          .forEach(directive -> add(page, directive, pages.includedBy(page, directive)));
      for (Tag tag : page.tags()) {
        String path = pathIn(tag);
        Page target =
            path != null
                ? byName.get(Pages.resolve(page, path))
                : tag.library() == Taglib.OTHER ? tagFiles.get(tag.name()) : null;
        Stream.ofNullable(target).forEach(atRunTime::add);
        add(page, tag, target);
      }
    }
  }

  private static @Nullable String pathIn(Tag tag) {
    return !tag.name().equalsIgnoreCase("include") && !tag.name().equals("import")
        ? null
        : Stream.of("page", "url", "value")
            .map(tag::literal)
            .filter(Objects::nonNull)
            .map(path -> path.replaceFirst("\\?.*", ""))
            .findFirst()
            .orElse(null);
  }

  private void add(Page page, Tag tag, @Nullable Page target) {
    if (target != null) {
      targets.put(tag, target);
      includers.computeIfAbsent(target, absent -> new HashMap<>()).put(tag, page);
    }
  }

  /** The file that a tag runs; or null. */
  public @Nullable Page targetOf(Tag tag) {
    return targets.get(tag);
  }

  public boolean isIncludedAtRunTime(Page page) {
    return atRunTime.contains(page);
  }

  /** The files that are always compiled into a page above a position. */
  public List<Page> above(Page page, int position) {
    return Stream.concat(
            pages.preludesOf(page).stream(), pages.includedBefore(page, position).stream())
        .toList();
  }

  /** Whether some page includes it, however indirectly, in the body of such a tag. */
  public boolean mayRunInside(Page page, Taglib library, String name) {
    Set<Page> seen = new HashSet<>(Set.of(page));
    Deque<Page> waiting = new ArrayDeque<>(seen);
    for (Page next = waiting.poll(); next != null; next = waiting.poll()) {
      Map<Tag, Page> tags = includers.getOrDefault(next, Map.of());
      if (tags.keySet().stream().anyMatch(tag -> tag.enclosing(library, name) != null)) {
        return true;
      }
      tags.values().stream().filter(seen::add).forEach(waiting::add);
    }
    return false;
  }
}
