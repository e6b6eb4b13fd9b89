package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspWriter;
import jakarta.servlet.jsp.tagext.BodyTagSupport;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.servlet.RequestContext;
import org.jspi18n.internal.servlet.Scope;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.RenderOptions;

/** {@code <i18n:translate>}. */
public final class TranslateTag extends BodyTagSupport {
  private static final int LONGEST_TERM = 1024;

  private String section = "";

  public void setSection(@Nullable String section) {
    this.section = Attributes.orEmpty(section);
  }

  @Override
  public int doStartTag() {
    bodyContent = null;
    return EVAL_BODY_BUFFERED;
  }

  @Override
  public int doEndTag() throws JspException {
    String body = bodyContent == null ? "" : bodyContent.getString();
    bodyContent = null;
    Scope outer = RequestContext.of(pageContext).current(pageContext);
    Scope scope = outer.nest(outer.resolver().key().inSection(section), Maps.of());
    try {
      translate(body, scope);
    } catch (IOException failure) {
      throw Attributes.error("translate", failure);
    }
    return EVAL_PAGE;
  }

  private void translate(String body, Scope scope) throws IOException {
    MessageResolver resolver = scope.resolver();
    Arguments arguments = scope.complete(Arguments.NONE, pageContext);
    JspWriter out = pageContext.getOut();
    int written = 0;
    int start = body.indexOf('@');
    for (int end = body.indexOf('@', start + 1);
        start >= 0 && end > 0;
        end = body.indexOf('@', start + 1)) {
      String term = end - start > LONGEST_TERM ? "" : body.substring(start + 1, end);
      if (term.isEmpty() || resolver.find(term, arguments) == null) {
        start = end;
      } else {
        out.write(body, written, start - written);
        String text = resolver.print(term, arguments, RenderOptions.of(Escape.ATTR));
        out.write(scope.context().fit(text, Escape.ATTR, pageContext));
        written = end + 1;
        start = body.indexOf('@', written);
      }
    }
    out.write(body, written, body.length() - written);
  }
}
