package org.jspi18n.servlet;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspi18n.servlet.LanguageHeaders.Evidence;

/** Gets the language headers onto a page that is flushed early, and keeps them there. */
final class FilteredResponse extends HttpServletResponseWrapper {
  private final Visit visit;
  private final LanguageHeaders headers;

  FilteredResponse(HttpServletResponse response, Visit visit, LanguageHeaders headers) {
    super(response);
    this.visit = visit;
    this.headers = headers;
  }

  /** Pages take the writer; containers send static files through the stream. */
  @Override
  public PrintWriter getWriter() throws IOException {
    String type = getContentType();
    if (type != null && type.contains("html")) {
      headers.announce(
          visit.root(null).phrasebook().language(), Evidence.HTML_WRITTEN, visit.request());
    }
    return super.getWriter();
  }

  @Override
  public void setHeader(String name, String value) {
    super.setHeader(name, value);
    if (LanguageHeaders.VARY.equalsIgnoreCase(name)) {
      headers.extendVary();
    }
  }

  @Override
  public void reset() {
    super.reset();
    headers.afterReset();
  }
}
