package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import jakarta.servlet.jsp.tagext.BodyTagSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.ParamBody;

/** {@code <i18n:param>}. */
public final class ParamTag extends BodyTagSupport {
  private String name = "";
  private @Nullable Object value;
  private boolean hasValue;
  private boolean trim = true;

  public void setName(@Nullable String name) {
    this.name = Attributes.orEmpty(name);
  }

  public void setValue(@Nullable Object value) {
    this.value = value;
    this.hasValue = true;
  }

  public void setTrim(boolean trim) {
    this.trim = trim;
  }

  @Override
  public int doStartTag() {
    bodyContent = null;
    return value != null ? SKIP_BODY : EVAL_BODY_BUFFERED;
  }

  @Override
  public int doEndTag() throws JspException {
    if (!(findAncestorWithClass(this, LabelTag.class) instanceof LabelTag parent)) {
      throw new JspTagException("<i18n:param> must be inside an <i18n:label>");
    }
    Object variable = value != null ? value : body();
    if (name.isEmpty()) {
      parent.addUnnamed(variable);
    } else {
      parent.addNamed(name, variable);
    }
    return EVAL_PAGE;
  }

  /** A null value with no body stays null, which a bundle's text prints as fmt:message does. */
  private @Nullable ParamBody body() {
    String typed = bodyContent == null ? "" : bodyContent.getString();
    String html = trim ? typed.trim() : typed;
    bodyContent = null;
    if (hasValue && html.isEmpty()) {
      return null;
    }
    return new ParamBody(
        html.contains(ContentTag.MARKER)
            ? Stream.of(html.split(ContentTag.MARKER, -1))
                .map(Html::of)
                .collect(Collectors.toList())
            : Lists.of(Html.of(html)));
  }
}
