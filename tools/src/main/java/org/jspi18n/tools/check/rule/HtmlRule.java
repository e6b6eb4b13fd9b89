package org.jspi18n.tools.check.rule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.usage.Supply;

/** An HTML text leaves an element open, or closes one that it did not open. */
final class HtmlRule implements Rule {
  private static final Pattern TAG =
      Pattern.compile("<(/?)([a-zA-Z][a-zA-Z0-9-]*+)((?:[\\s/][^<>]*+)?)>");
  private static final Set<String> NEEDS_NO_END =
      Set.of(
          "area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr", "p",
          "li", "dd", "dt", "option", "td", "th", "tr");

  @Override
  public void check(Subject subject) {
    for (Translation translation : subject.translations().withSyntax()) {
      for (Text text : translation.texts()) {
        // Struts opens a list in errors.header and closes it in errors.footer.
        if (text.isHtml()
            && fault(text.source(), Set.of()) != null
            && !subject.isFrameworksOwn(text.term())) {
          Supply supply = subject.usage().supplyOf(translation.term());
          String fault = fault(text.source(), supply.names());
          // A page may pass one half of an element as a value.
          if (fault != null && !(supply.hasMarkup() && text.source().contains("{"))) {
            subject.report(Kind.UNBALANCED_HTML, text, "", "has unbalanced HTML: " + fault);
          }
        }
      }
    }
  }

  private static @Nullable String fault(String html, Set<String> params) {
    Deque<String> open = new ArrayDeque<>();
    for (Matcher tag = TAG.matcher(html); tag.find(); ) {
      String name = tag.group(2).toLowerCase(Locale.ROOT);
      if (NEEDS_NO_END.contains(name)
          || tag.group(3).endsWith("/")
          || params.contains(tag.group(2))) {
        continue;
      }
      if (tag.group(1).isEmpty()) {
        open.push(name);
      } else if (!open.contains(name)) {
        return "</" + name + "> closes nothing";
      } else if (!name.equals(open.peek())) {
        break;
      } else {
        open.pop();
      }
    }
    return open.isEmpty() ? null : "<" + open.peek() + "> is not closed";
  }
}
