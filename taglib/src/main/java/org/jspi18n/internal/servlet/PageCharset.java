package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Warnings;

/** Warns once of a page whose charset cannot hold a text, which then comes out as ???. */
final class PageCharset {
  private static final char LAST_OF_ASCII = 0x7f;
  private static final char LAST_OF_LATIN_1 = 0xff;

  private final Warnings warnings;

  /** The response's charset holds everything, or has been warned of. */
  private boolean settled;

  private char lastSafe = LAST_OF_ASCII;
  private @Nullable String name;
  private @Nullable CharsetEncoder encoder;

  PageCharset(Warnings warnings) {
    this.warnings = warnings;
  }

  boolean isSettled() {
    return settled;
  }

  boolean needsNoCheck(char highest) {
    return highest <= lastSafe || settled;
  }

  void check(String text, PageContext page) {
    if (!settled) {
      examine(text, page);
    }
  }

  private void examine(String text, PageContext page) {
    String current = page.getResponse().getCharacterEncoding();
    if (current != null && !current.equals(name)) {
      name = current;
      encoder = encoderOf(current);
      lastSafe = current.equalsIgnoreCase("ISO-8859-1") ? LAST_OF_LATIN_1 : LAST_OF_ASCII;
    }
    settled = encoder == null;
    for (int i = 0; encoder != null && !settled && i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > LAST_OF_ASCII && !encoder.canEncode(c) && !encoder.canEncode(text)) {
        settled = true;
        warnings.warn(
            "The page "
                + Warnings.quote(((HttpServletRequest) page.getRequest()).getServletPath())
                + " is sent in "
                + name
                + ", which cannot hold all of its texts, and prints ? instead."
                + " Give it <%@ page contentType=\"text/html;charset=UTF-8\" %>");
      }
    }
  }

  /** Null if there is nothing to check. */
  private static @Nullable CharsetEncoder encoderOf(String name) {
    try {
      return name.regionMatches(true, 0, "UTF", 0, 3) ? null : Charset.forName(name).newEncoder();
    } catch (IllegalArgumentException | UnsupportedOperationException unknown) {
      return null;
    }
  }
}
