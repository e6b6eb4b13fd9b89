package org.jspi18n.internal.html;

/**
 * Trusted HTML.
 *
 * @param balanced whether it ends between tags if it starts there, so that a writer need not scan
 *     it
 */
public record Html(String source, boolean balanced) {
  public static final Html EMPTY = of("");

  /** Scans the HTML once, ahead of any rendering. */
  public static Html of(String source) {
    int first = source.indexOf('<');
    if (first < 0) {
      return new Html(source, true);
    }
    HtmlScanner scanner = new HtmlScanner();
    for (int i = first; i < source.length(); i++) {
      scanner.accept(source.charAt(i));
    }
    return new Html(source, scanner.state() == HtmlScanner.State.TEXT);
  }
}
