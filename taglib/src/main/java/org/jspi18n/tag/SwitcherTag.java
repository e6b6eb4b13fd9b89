package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.tagext.TagSupport;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.servlet.LanguageLinks;
import org.jspi18n.internal.servlet.LanguageOption;
import org.jspi18n.internal.servlet.RequestContext;
import org.jspi18n.internal.servlet.Scope;
import org.jspi18n.internal.support.Warnings;

/** {@code <i18n:switcher/>}. */
public final class SwitcherTag extends TagSupport {
  private String className = "";
  private String label = "";
  private String home = "";

  public void setClassName(@Nullable String className) {
    this.className = Attributes.orEmpty(className);
  }

  public void setLabel(@Nullable String label) {
    this.label = Attributes.orEmpty(label);
  }

  public void setHome(@Nullable String home) {
    this.home = Attributes.orEmpty(home);
  }

  @Override
  public int doEndTag() throws JspException {
    try {
      if (!home.isEmpty() && !home.startsWith("/")) {
        throw new IllegalArgumentException(
            "home takes a path in the application such as /index.jsp, not " + Warnings.quote(home));
      }
      Scope scope = RequestContext.of(pageContext).current(pageContext);
      List<LanguageOption> links =
          LanguageLinks.absolute(scope, pageContext, home.isEmpty() ? "/" : home);
      StringJoiner html = new StringJoiner(" ", start(links), "</nav>");
      links.forEach(link -> html.add(anchor(link)));
      pageContext.getOut().write(scope.context().fit(html.toString(), Escape.HTML, pageContext));
    } catch (IllegalArgumentException | IOException failure) {
      throw Attributes.error("switcher", failure);
    }
    return EVAL_PAGE;
  }

  /**
   * By default the nav is called by the present language's name. That needs no translation, and
   * lets a screen reader tell it from the page's other navs.
   */
  private String start(List<LanguageOption> links) {
    String present =
        links.stream()
            .filter(LanguageOption::isCurrent)
            .map(LanguageOption::getName)
            .findAny()
            .orElse("");
    return "<nav class=\""
        + Escape.html(className.isEmpty() ? "i18n-switcher" : "i18n-switcher " + className)
        + "\" aria-label=\""
        + (label.isEmpty() ? present : Escape.html(label))
        + "\">";
  }

  private static String anchor(LanguageOption link) {
    return "<a href=\""
        + link.getUrl()
        + "\" hreflang=\""
        + link.getTag()
        + "\" lang=\""
        + link.getTag()
        + "\" dir=\""
        + link.getDir()
        + (link.isCurrent() ? "\" aria-current=\"true\">" : "\">")
        + link.getName()
        + "</a>";
  }
}
