package org.jspi18n.tools.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Span;

/** A custom tag, a standard action or a directive. */
public final class Tag {
  private final Page.Declaration declaration;
  private final String name;
  private final List<Attribute> attributes;
  private final Span open;
  private final @Nullable Tag parent;
  private final List<Tag> children = new ArrayList<>();
  private @Nullable Span close;

  Tag(
      Page.Declaration declaration,
      String name,
      List<Attribute> attributes,
      Span open,
      @Nullable Tag parent) {
    this.declaration = declaration;
    this.name = name;
    this.attributes = attributes;
    this.open = open;
    this.parent = parent;
  }

  void adopt(Tag child) {
    children.add(child);
  }

  void closeAt(Span endTag) {
    close = endTag;
  }

  /** What gives its prefix a meaning. */
  public Page.Declaration declaration() {
    return declaration;
  }

  public Taglib library() {
    return declaration.library();
  }

  /** Whether it is one of these tags of a library. */
  public boolean is(Taglib of, String... names) {
    return library() == of && List.of(names).contains(name);
  }

  public String prefix() {
    return declaration.prefix();
  }

  public String name() {
    return name;
  }

  public String qualifiedName() {
    return prefix() + ":" + name;
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  public @Nullable Attribute attribute(String wanted) {
    return attributes.stream().filter(each -> each.name().equals(wanted)).findFirst().orElse(null);
  }

  public boolean has(String attribute) {
    return attribute(attribute) != null;
  }

  /** An attribute's value; null if it is absent or computed. */
  public @Nullable String literal(String wanted) {
    Attribute attribute = attribute(wanted);
    return attribute == null ? null : attribute.literal();
  }

  /** What it escapes, if it is a {@code c:out} that does nothing else; or null. */
  public @Nullable Attribute escapedValue() {
    boolean onlyEscapes = attributes.size() == ("true".equals(literal("escapeXml")) ? 2 : 1);
    return is(Taglib.CORE, "out") && close == null && onlyEscapes ? attribute("value") : null;
  }

  /** The start tag. */
  public Span open() {
    return open;
  }

  public int start() {
    return open.start();
  }

  /** The end tag; null if the start tag closes itself. */
  public @Nullable Span close() {
    return close;
  }

  public Span whole() {
    return new Span(open.start(), close == null ? open.end() : close.end());
  }

  public Span body() {
    return new Span(open.end(), close == null ? open.end() : close.start());
  }

  public @Nullable Tag parent() {
    return parent;
  }

  /** The tags around it, the nearest first. */
  public Stream<Tag> ancestors() {
    return Stream.iterate(parent, Objects::nonNull, tag -> Objects.requireNonNull(tag).parent);
  }

  /** The nearest such tag around it, or null. */
  public @Nullable Tag enclosing(Taglib of, String... names) {
    return ancestors().filter(tag -> tag.is(of, names)).findFirst().orElse(null);
  }

  public List<Tag> children() {
    return children;
  }

  public Stream<Tag> descendants() {
    return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }
}
