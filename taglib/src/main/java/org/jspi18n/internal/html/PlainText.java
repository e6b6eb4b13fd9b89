package org.jspi18n.internal.html;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.internal.support.Sets;

/**
 * What HTML reads as: tags, comments and scripts dropped, and entities decoded. Old texts also have
 * words in angle brackets, such as {@code <nothing chosen>}, and those stay.
 */
final class PlainText {
  private static final Pattern MARKUP =
      Pattern.compile(
          "<!--.*?-->|<![dD][^<>]*+>"
              + "|<(/?)([a-zA-Z][a-zA-Z0-9:-]*+)((?:[\\s/](?:[^<>=]++|=\\s*+(?:\"[^\"]*+\"|'[^']*+')?+)*+)?+)>",
          Pattern.DOTALL);
  private static final Pattern END_TAG = Pattern.compile("</([a-zA-Z][a-zA-Z0-9:-]*+)\\s*+>");

  /** Those that are often left without an end tag, or have none. */
  private static final Set<String> STAND_ALONE =
      Sets.of(
          ("a b big blockquote br center code col dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img input li nobr ol"
                  + " option p pre small span strong sub sup table tbody td th tr tt u ul wbr")
              .split(" "));

  private static final Pattern FLAGS =
      Pattern.compile("(?i)(?:\\s++|checked|disabled|hidden|noshade|nowrap|selected)*+");
  private static final Set<String> NOT_SHOWN =
      Sets.of("script", "style", "iframe", "noembed", "noframes");
  private static final Set<String> SHOWN_AS_TYPED = Sets.of("textarea", "title", "xmp");

  private PlainText() {}

  static String of(String html) {
    return Entities.decode(html.indexOf('<') < 0 ? html : withoutTags(html));
  }

  private static String withoutTags(String html) {
    Set<String> ended = new HashSet<>();
    for (Matcher end = END_TAG.matcher(html); end.find(); ) {
      ended.add(end.group(1).toLowerCase(Locale.ROOT));
    }
    StringBuilder text = new StringBuilder(html.length());
    int copied = 0;
    int from = 0;
    for (Matcher markup = MARKUP.matcher(html); markup.find(from); ) {
      from = markup.end();
      String name = markup.group(2) == null ? "" : markup.group(2).toLowerCase(Locale.ROOT);
      if (!name.isEmpty() && !ended.contains(name) && !isTag(name, markup.group(3))) {
        continue;
      }
      text.append(html, copied, markup.start());
      copied = from;
      if (name.equals("br") && !html.startsWith("\n", from)) {
        text.append('\n');
      } else if ((NOT_SHOWN.contains(name) || SHOWN_AS_TYPED.contains(name))
          && markup.group(1).isEmpty()) {
        from = endOfContent(html, name, from);
        copied = NOT_SHOWN.contains(name) ? from : copied;
      }
    }
    return text.append(html, copied, html.length()).toString();
  }

  private static boolean isTag(String name, String attributes) {
    return attributes.contains("=")
        || attributes.endsWith("/")
        || (STAND_ALONE.contains(name) && FLAGS.matcher(attributes).matches());
  }

  private static int endOfContent(String html, String name, int start) {
    for (Matcher end = END_TAG.matcher(html).region(start, html.length()); end.find(); ) {
      if (end.group(1).equalsIgnoreCase(name)) {
        return end.start();
      }
    }
    return start;
  }
}
