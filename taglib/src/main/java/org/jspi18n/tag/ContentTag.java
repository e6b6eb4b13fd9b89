package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import jakarta.servlet.jsp.tagext.TagSupport;
import java.io.IOException;
import java.util.UUID;

/** {@code <i18n:content/>}. */
public final class ContentTag extends TagSupport {
  /**
   * Marks the place in the param's body, through whatever tags buffer it on the way. Random, so
   * that a visitor's text in the same body cannot hold it.
   */
  static final String MARKER = "i18nContent" + UUID.randomUUID().toString().replace("-", "");

  @Override
  public int doEndTag() throws JspException {
    if (findAncestorWithClass(this, ParamTag.class) == null) {
      throw new JspTagException("<i18n:content/> must be inside the body of an <i18n:param>");
    }
    try {
      pageContext.getOut().write(MARKER);
    } catch (IOException failure) {
      throw Attributes.error("content", failure);
    }
    return EVAL_PAGE;
  }
}
