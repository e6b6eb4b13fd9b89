package org.jspi18n.tools.page;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed page, fragment or tag file.
 *
 * @param tags in the order in which they start
 * @param declarations its taglib directives, or the xmlns attributes that stand for them
 * @param code its scriptlets, expressions and declarations
 * @param expressions the EL in its template text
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
    String template,
    @Nullable Span fault) {
  /**
   * A prefix for a tag library.
   *
   * @param end where the directive or attribute ends
   */
  public record Declaration(String prefix, String uri, int end, boolean namespace) {
    public Taglib library() {
      return Taglib.of(uri);
    }
  }

  public String text() {
    return file.text();
  }

  public List<Tag> tags(Taglib library, String... names) {
    return tags.stream().filter(tag -> tag.is(library, names)).toList();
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
    StringBuilder own = new StringBuilder();
    int from = tag.body().start();
    for (Tag child : tag.children()) {
      own.append(text(), from, child.whole().start());
      from = child.whole().end();
    }
    own.append(text(), Math.min(from, tag.body().end()), tag.body().end());
    return own.toString()
        .replaceAll(file.isXml() ? "(?s)<!--.*?-->" : "(?s)<%--.*?--%>|<%(?!=).*?%>", "")
        .strip();
  }

  // A page is one file; comparing or hashing its contents would be slow and pointless.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Page page && file.name().equals(page.file.name());
  }

  @Override
  public int hashCode() {
    return file.name().hashCode();
  }
}
