package org.jspi18n.internal.html;

/**
 * Trusted HTML.
 *
 * @param balanced whether it leaves a writer between tags as it found it, so that it need not be
 *     scanned
 */
public record Html(String source, boolean balanced) {
  public static final Html EMPTY = of("");

  /** Scans the HTML once, ahead of any rendering. */
  public static Html of(String source) {
    if (source.indexOf('<') < 0 && Entities.startOfUnfinished(source) < 0) {
      return new Html(source, true);
    }
    ContextualEscaper escaper = new ContextualEscaper();
    escaper.markup(source);
    return new Html(source, escaper.isAsNew());
  }
}
