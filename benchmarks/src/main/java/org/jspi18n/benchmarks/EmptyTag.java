package org.jspi18n.benchmarks;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import jakarta.servlet.jsp.tagext.TagSupport;
import java.io.IOException;

/** The limit: a pooled tag that takes a label's attributes and writes a constant. */
public final class EmptyTag extends TagSupport implements DynamicAttributes {
  public void setTerm(Object term) {}

  public void setVal(Object val) {}

  @Override
  public void setDynamicAttribute(String uri, String name, Object value) {}

  @Override
  public int doEndTag() throws JspException {
    try {
      pageContext.getOut().write("This is the text of term 1234");
    } catch (IOException failure) {
      throw new JspException(failure);
    }
    return EVAL_PAGE;
  }
}
