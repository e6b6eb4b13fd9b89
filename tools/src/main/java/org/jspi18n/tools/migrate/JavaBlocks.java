package org.jspi18n.tools.migrate;

import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/**
 * Follows the braces of a page's scriptlets, since a tag must close in the block that it opens in.
 */
final class JavaBlocks {
  private static final Pattern NOT_CODE =
      Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|/\\*.*?\\*/|//[^\n]*+");

  private JavaBlocks() {}

  /** Whether the scriptlets in a stretch close just the blocks that they open. */
  static boolean areBalanced(Page page, Span stretch) {
    int depth = 0;
    for (Span code : page.code()) {
      String java =
          stretch.contains(code.start())
              ? NOT_CODE.matcher(code.of(page.text())).replaceAll("")
              : "";
      for (int i = 0; i < java.length() && depth >= 0; i++) {
        depth += (java.charAt(i) == '{' ? 1 : 0) - (java.charAt(i) == '}' ? 1 : 0);
      }
    }
    return depth == 0;
  }

  /** Whether a tag runs whenever its page does. */
  static boolean isUnconditional(Page page, Tag tag) {
    return tag.ancestors()
            .allMatch(outer -> outer.is(Taglib.JSP, "root") || outer.is(Taglib.I18N, "scope"))
        && areBalanced(page, new Span(0, tag.open().start()));
  }
}
