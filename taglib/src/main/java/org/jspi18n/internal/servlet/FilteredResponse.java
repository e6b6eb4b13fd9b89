package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspi18n.internal.servlet.LanguageHeaders.Evidence;

/** Gets the language headers onto a page that is flushed early, and keeps them there. */
final class FilteredResponse extends HttpServletResponseWrapper {
  private final RequestContext context;
  private final LanguageHeaders headers;

  FilteredResponse(HttpServletResponse response, RequestContext context, LanguageHeaders headers) {
    super(response);
    this.context = context;
    this.headers = headers;
  }

  /** Pages take the writer; containers send static files through the stream. */
  @Override
  public PrintWriter getWriter() throws IOException {
    String type = getContentType();
    if (type != null && type.contains("html")) {
      headers.announce(context.root(null).resolver().language(), Evidence.HTML_WRITTEN, null);
    }
    return super.getWriter();
  }

  @Override
  public void setHeader(String name, String value) {
    super.setHeader(name, value);
    if (LanguageHeaders.VARY.equalsIgnoreCase(name)) {
      headers.afterSetVary();
    }
  }

  @Override
  public void setLocale(Locale locale) {
    super.setLocale(locale);
    headers.afterSetLocale();
  }

  @Override
  public void reset() {
    super.reset();
    headers.afterReset();
    context.watch().forget();
  }
}
