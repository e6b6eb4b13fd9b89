package org.jspi18n.tools.page;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Span;

/** A parsed page, fragment or tag file. Its lists are in the order of its text. */
public final class Page {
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

  /** What the parser found. */
  record Parts(
      List<Tag> tags,
      List<Tag> directives,
      List<Declaration> declarations,
      List<Span> code,
      List<Span> expressions,
      List<Span> comments,
      String template,
      @Nullable Span fault) {}

  private record Query(Taglib library, List<String> names) {}

  private final SourceFile file;
  private final Parts parts;
  private final Map<Query, List<Tag>> answers = new ConcurrentHashMap<>();
  private final TreeMap<Integer, Tag> byStart = new TreeMap<>();

  Page(SourceFile file, Parts parts) {
    this.file = file;
    this.parts = parts;
    parts.tags().forEach(tag -> byStart.put(tag.open().start(), tag));
  }

  public SourceFile file() {
    return file;
  }

  public String text() {
    return file.text();
  }

  public List<Tag> tags() {
    return Collections.unmodifiableList(parts.tags());
  }

  /** These tags of a library. */
  public List<Tag> tags(Taglib library, String... names) {
    return answers.computeIfAbsent(
        new Query(library, List.of(names)),
        query -> parts.tags().stream().filter(tag -> tag.is(library, names)).toList());
  }

  /** The innermost tag whose body holds a position, or null. */
  public @Nullable Tag tagAround(int position) {
    Map.Entry<Integer, Tag> before = byStart.floorEntry(position);
    Tag tag = before == null ? null : before.getValue();
    while (tag != null && !tag.body().contains(position)) {
      tag = tag.parent();
    }
    return tag;
  }

  public List<Tag> directives() {
    return parts.directives();
  }

  /** Its taglib directives, or the xmlns attributes that stand for them. */
  public List<Declaration> declarations() {
    return parts.declarations();
  }

  /** Its scriptlets, expressions and declarations. */
  public List<Span> code() {
    return parts.code();
  }

  /** The EL in its template text. */
  public List<Span> expressions() {
    return parts.expressions();
  }

  /** The comments that the container drops. */
  public List<Span> comments() {
    return parts.comments();
  }

  /** Its text with everything of JSP's blanked out, at the same positions. */
  public String template() {
    return parts.template();
  }

  /** Where its tags do not nest, if they do not. */
  public @Nullable Span fault() {
    return parts.fault();
  }

  /** A page or tag directive's value for an attribute; empty if none has it. */
  public String directive(String attribute) {
    return directives().stream()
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
    return (file.isXml() ? XML_COMMENT : SILENT).matcher(own).replaceAll("").strip();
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
