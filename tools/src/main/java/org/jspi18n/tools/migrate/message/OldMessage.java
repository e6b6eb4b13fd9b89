package org.jspi18n.tools.migrate.message;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Bundle;

/**
 * What an old message tag asks for, whichever library it is of.
 *
 * @param bundles where the key is looked up, the first winning; none if nothing says which
 * @param body its body, less the key if that stands there
 * @param defaultText what it prints if no bundle has the key
 */
public record OldMessage(
    Page page,
    Tag tag,
    Value key,
    List<Bundle> bundles,
    List<Argument> arguments,
    Span body,
    Escaping escaping,
    @Nullable Value defaultText) {
  /** How the tag escapes its whole output. With both, HTML comes first. */
  public record Escaping(boolean html, boolean javaScript) {
    public static final Escaping NONE = new Escaping(false, false);
  }

  /** One that escapes nothing and has no default text. */
  public OldMessage(Page page, Tag tag, Value key, List<Bundle> bundles, List<Argument> arguments) {
    this(page, tag, key, bundles, arguments, tag.body(), Escaping.NONE, null);
  }

  /** What stands in its body between the child tags. */
  public String betweenChildren() {
    return page.betweenChildren(tag, body.start());
  }

  /** Whether its body is argument tags and white space, so that each argument's number is known. */
  public boolean hasOnlyArguments() {
    return betweenChildren().isBlank()
        && tag.children()
            .equals(arguments.stream().map(Argument::tag).filter(Objects::nonNull).toList());
  }

  /** Whether its body has text of its own. */
  public boolean hasText() {
    return !page.ownText(tag)
            .equals(page.text().substring(tag.body().start(), body.start()).strip())
        || tag.children().stream().anyMatch(this::isControlWithText);
  }

  private boolean isControlWithText(Tag inner) {
    return inner.library() == Taglib.CORE
        && !inner.name().equals("set")
        && (!page.ownText(inner).isEmpty()
            || inner.children().stream().anyMatch(this::isControlWithText));
  }
}
