package org.jspi18n.internal.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Repertoire;
import org.jspi18n.internal.http.Dispatches;
import org.jspi18n.internal.support.Warnings;

/** Fits what is printed to the response's charset, which would send ? for what it cannot hold. */
public final class PageCharset {
  private final HttpServletRequest request;
  private final ServletResponse response;
  private final Repertoire repertoire;
  private final Warnings warnings;

  PageCharset(HttpServletRequest request, ServletResponse response, Warnings warnings) {
    this.request = request;
    this.response = response;
    this.warnings = warnings;
    String name = response.getCharacterEncoding();
    this.repertoire =
        name == null || name.equals("UTF-8") ? Repertoire.UNICODE : Repertoire.of(name);
  }

  boolean isUnicode() {
    return repertoire.isUnicode();
  }

  /** Output of this kind with escapes; or, where there are none, as it is and with a warning. */
  String fit(String output, Escape escape) {
    if (isUnicode() || repertoire.holds(output)) {
      return output;
    }
    if (escape == Escape.NONE) {
      warn("a text that it takes unescaped, by escape=\"none\" or i18n.text");
      return output;
    }
    String declared = response.getContentType();
    String type = declared == null ? "text/html" : mediaType(declared);
    if (escape == Escape.JS || type.endsWith("script") || type.endsWith("json")) {
      return repertoire.inScript(output);
    }
    if (type.endsWith("html") || type.endsWith("xml") || type.endsWith("wml")) {
      return repertoire.inMarkup(output);
    }
    warn("a text in " + Warnings.quote(type));
    return output;
  }

  private static String mediaType(String contentType) {
    int end = contentType.indexOf(';');
    return (end < 0 ? contentType : contentType.substring(0, end)).trim().toLowerCase(Locale.ROOT);
  }

  /** A writer that fits HTML, of which each write must start between tags. */
  public Writer around(Writer out) {
    return isUnicode() ? out : new FittingWriter(out);
  }

  private void warn(String what) {
    warnings.warn(
        "The page "
            + Warnings.quote(Dispatches.runningPage(request))
            + " is sent in "
            + response.getCharacterEncoding()
            + ", which cannot hold all of its texts. There is no escape for "
            + what
            + ", so the visitor sees ? instead. ",
        this::cause);
  }

  /** A page's own directive counts only if nothing has begun the response before it. */
  private String cause() {
    String declare = "declare charset=UTF-8 in its contentType";
    if (request.getDispatcherType() == DispatcherType.INCLUDE) {
      return "It is included in "
          + Warnings.quote(request.getServletPath())
          + ", and an included page cannot choose the charset: that one must "
          + declare;
    }
    String first = Dispatches.forwardedFrom(request);
    String earlier = first == null ? "a filter" : Warnings.quote(first) + " or a filter";
    return (first == null
            ? "It must "
            : "It is reached from " + Warnings.quote(first) + ". It must ")
        + declare
        + ". If it does, "
        + earlier
        + " has fixed the charset before it, by calling getWriter(): set UTF-8 there first";
  }

  private final class FittingWriter extends Writer {
    private final Writer out;

    FittingWriter(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] html, int offset, int length) throws IOException {
      out.write(fit(new String(html, offset, length), Escape.HTML));
    }

    @Override
    public void write(String html, int offset, int length) throws IOException {
      out.write(fit(html.substring(offset, offset + length), Escape.HTML));
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
