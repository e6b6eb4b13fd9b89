package org.jspi18n.benchmarks;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.tagext.TagSupport;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;

/** The limit for any tag that translates: it gets its text from a HashMap, and writes it. */
public final class BareTag extends TagSupport {
  private static final String TEXTS = "texts";

  private String term = "";

  /** Puts each language's texts in the webapp, under the header that asks for them. */
  public static final class Loader implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      ServletContext webapp = event.getServletContext();
      for (String tag : webapp.getInitParameter("languages").split(",", -1)) {
        ResourceBundle bundle =
            ResourceBundle.getBundle(
                webapp.getInitParameter("bundle"),
                Locale.forLanguageTag(tag),
                webapp.getClassLoader(),
                ResourceBundle.Control.getNoFallbackControl(
                    ResourceBundle.Control.FORMAT_PROPERTIES));
        Map<String, String> texts = new HashMap<>();
        bundle.keySet().forEach(key -> texts.put(key.intern(), bundle.getString(key)));
        webapp.setAttribute(Browser.acceptLanguage(tag), texts);
      }
    }
  }

  public void setTerm(String term) {
    this.term = term;
  }

  @Override
  public int doEndTag() throws JspException {
    Object texts = pageContext.getAttribute(TEXTS);
    if (texts == null) {
      String header = ((HttpServletRequest) pageContext.getRequest()).getHeader("Accept-Language");
      texts = pageContext.getServletContext().getAttribute(header);
      pageContext.setAttribute(TEXTS, texts);
    }
    try {
      pageContext.getOut().write((String) Objects.requireNonNull(((Map<?, ?>) texts).get(term)));
    } catch (IOException failure) {
      throw new JspException(failure);
    }
    return EVAL_PAGE;
  }
}
