package org.jspi18n.tools.page;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Span;

/**
 * A parsed page, fragment or tag file. Its lists are in the order of its text.
 *
 * @param declarations its taglib directives, or the xmlns attributes that stand for them
 * @param code its scriptlets, expressions and declarations
 * @param expressions the EL in its template text
 * @param comments those that the container drops
 * @param template its text with everything of JSP's blanked out, at the same positions
 * @param fault where its tags do not nest, if they do not
 */
public record Page(
    SourceFile file,
    List<Tag> tags,
    List<Tag> directives,
    List<Declaration> declarations,
    List<Span> code,
    List<Span> expressions,
    List<Span> comments,
    String template,
    @Nullable Span fault) {
  private static final Pattern SILENT = Pattern.compile("(?s)<%--.*?--%>|<%(?!=).*?%>");
  private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?-->");

  /**
   * A prefix for a tag library.
   *
   * @param uri or the folder of its tag files
   * @param end where the directive or the xmlns attribute ends
   */
  public record Declaration(String prefix, String uri, Taglib library, int end) {
    Declaration(String prefix, String uri, int end) {
      this(prefix, uri.replaceFirst("^urn:jsp(tld|tagdir):", ""), Taglib.of(uri), end);
    }
  }

  /** A file in which nothing is JSP. */
  public static Page ofStatic(SourceFile file) {
    return new Page(
        file, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), file.text(), null);
  }

  public String text() {
    return file.text();
  }

  /** These tags of a library. */
  public List<Tag> tags(Taglib library, String... names) {
    return tags.stream().filter(tag -> tag.is(library, names)).toList();
  }

  /** The innermost tag whose body holds a position, or null. */
  public @Nullable Tag tagAround(int position) {
    Tag tag = null;
    for (int low = 0, high = tags.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (tags.get(middle).start() <= position) {
        tag = tags.get(middle);
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    while (tag != null && !tag.body().contains(position)) {
      tag = tag.parent();
    }
    return tag;
  }

  /** A page or tag directive's value for an attribute; empty if none has it. */
  public String directive(String attribute) {
    return directives.stream()
        .map(each -> each.literal(attribute))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  /** What a tag's body prints of its own: no params, other tags or JSP comments. */
  public String ownText(Tag tag) {
    return (file.isXml() ? XML_COMMENT : SILENT)
        .matcher(betweenChildren(tag, tag.body().start()))
        .replaceAll("")
        .strip();
  }

  /** What stands in a tag's body, from a position on, between its child tags. */
  public String betweenChildren(Tag tag, int start) {
    StringBuilder between = new StringBuilder();
    int from = start;
    for (Tag child : tag.children()) {
      between.append(text(), from, child.whole().start());
      from = child.whole().end();
    }
    return between.append(text(), Math.min(from, tag.body().end()), tag.body().end()).toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Page page && file.name().equals(page.file.name());
  }

  @Override
  public int hashCode() {
    return file.name().hashCode();
  }
}
