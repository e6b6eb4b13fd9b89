package org.jspi18n.tools.extract.html;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.flow.TagRoles;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Span;

/**
 * Something of JSP's in a page: a start tag, an end tag, a whole tag, an expression, a scriptlet, a
 * directive or a comment.
 *
 * @param tag the tag that it is, or is one end of
 */
public record Construct(Role role, Span span, @Nullable Tag tag) {
  /** A page's constructs, by where they start. Those inside a whole tag are among them. */
  public static NavigableMap<Integer, Construct> in(
      Page page, PageSettings settings, TagRoles roles) {
    NavigableMap<Integer, Construct> all = new TreeMap<>();
    Consumer<Construct> add = construct -> all.put(construct.span().start(), construct);
    page.comments().forEach(span -> add.accept(new Construct(Role.SILENT, span, null)));
    for (Span span : settings.readsEl() ? page.expressions() : List.<Span>of()) {
      add.accept(new Construct(Role.VALUE, span, null));
    }
    for (Span span : page.code()) {
      add.accept(new Construct(Scriptlets.roleOf(span.of(page.text())), span, null));
    }
    for (Tag directive : page.directives()) {
      Role role = directive.name().equals("directive.include") ? Role.GAP : Role.SILENT;
      add.accept(new Construct(role, directive.whole(), directive));
    }
    for (Tag tag : page.tags()) {
      roles.constructsOf(page, tag).forEach(add);
    }
    return all;
  }

  /** Whether it is a tag from start to end, whose body is not read as text. */
  public boolean isWholeTag() {
    return tag != null && span.equals(tag.whole());
  }
}
