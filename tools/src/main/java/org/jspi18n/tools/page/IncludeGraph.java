package org.jspi18n.tools.page;

import java.util.ArrayList;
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
  /** A tag that runs another file, and the file that it stands in. */
  public record Inclusion(Page page, Tag tag) {}

  private final Map<Tag, Page> targets = new HashMap<>();
  private final Map<Page, List<Inclusion>> inclusions = new HashMap<>();
  private boolean hasComputedPath;

  IncludeGraph(Pages pages) {
    for (Page page : pages.all()) {
      page.directives()
          .forEach(directive -> add(page, directive, pages.named(Pages.target(page, directive))));
      for (Tag tag : page.tags()) {
        if (tag.library() == Taglib.OTHER) {
          String stem = pages.descriptors().tagFileOf(tag);
          add(
              page,
              tag,
              pages.named(stem + (pages.named(stem + ".tag") != null ? ".tag" : ".tagx")));
        }
        if (tag.name().matches("(?i)include|import|forward") && !targets.containsKey(tag)) {
          addByPath(page, tag, pages);
        }
      }
    }
  }

  /** In a fragment, a relative path starts at the page that the fragment is compiled into. */
  private void addByPath(Page page, Tag tag, Pages pages) {
    String path =
        Stream.of("page", "url", "value")
            .map(tag::attribute)
            .filter(Objects::nonNull)
            .map(attribute -> attribute.value().replaceFirst("(?s)\\?.*", ""))
            .findFirst()
            .orElse("${}");
    hasComputedPath |= path.matches("(?s).*(\\$\\{|%=).*") && tag.library() != Taglib.OTHER;
    Stream.concat(pages.unitsOf(page).stream().map(unit -> unit.get(0)), Stream.of(page))
        .map(base -> pages.named(Pages.resolve(base, path)))
        .distinct()
        .forEach(target -> add(page, tag, target));
  }

  private void add(Page page, Tag tag, @Nullable Page target) {
    if (target != null) {
      targets.putIfAbsent(tag, target);
      inclusions.computeIfAbsent(target, absent -> new ArrayList<>()).add(new Inclusion(page, tag));
    }
  }

  /** The file that a tag or a directive runs; or null. */
  public @Nullable Page targetOf(Tag tag) {
    return targets.get(tag);
  }

  /** The same, if that is a tag file. */
  public @Nullable Page tagFileOf(Tag tag) {
    Page target = targets.get(tag);
    return target != null && tag.library() == Taglib.OTHER && target.file().isTagFile()
        ? target
        : null;
  }

  /** The tags that run a file. */
  public List<Inclusion> inclusionsOf(Page page) {
    return inclusions.getOrDefault(page, List.of());
  }

  /** Those, and the tags that run their files in turn. */
  public List<Inclusion> leadingTo(Page page) {
    Set<Page> seen = new HashSet<>(Set.of(page));
    List<Inclusion> all = new ArrayList<>(inclusionsOf(page));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(seen.add(all.get(i).page()) ? inclusionsOf(all.get(i).page()) : List.of());
    }
    return all;
  }

  /** Whether some page computes what it includes, so that any page may run inside another. */
  public boolean hasComputedPath() {
    return hasComputedPath;
  }
}
