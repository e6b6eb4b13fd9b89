package org.jspi18n.tools.extract.html;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.text.Span;

/**
 * A printout, read as HTML. What is not to be translated is in none of its lists.
 *
 * @param flows its text as tokens: one list for the page, and one for each button and select
 * @param scripts the places of its scripts in the printout
 */
public record Document(
    Printout printout, List<List<Token>> flows, List<StartTag> tags, List<Span> scripts) {
  private static final Pattern OPTION_END =
      Pattern.compile("(?i)</?(?:option|optgroup|select|datalist)\\b");

  /** The constructs that stand where people read, by their positions in the file. */
  public Map<Integer, Construct> shownConstructs() {
    Stream<Construct> inText =
        flows.stream().flatMap(List::stream).map(printout::constructOf).filter(Objects::nonNull);
    Stream<Construct> inAttributes =
        tags.stream()
            .flatMap(
                tag ->
                    tag.attributes().stream().filter(each -> tag.shows(each) && !tag.submits(each)))
            .flatMap(each -> printout.constructs(each.start(), each.end()).stream());
    Map<Integer, Construct> shown = new TreeMap<>();
    Stream.concat(inText, inAttributes).forEach(each -> shown.put(each.span().start(), each));
    tags.stream()
        .filter(Document::submitsItsText)
        .flatMap(option -> printout.constructs(option.end(), endOfOption(option)).stream())
        .forEach(each -> shown.remove(each.span().start()));
    return shown;
  }

  public static boolean submitsItsText(StartTag tag) {
    return tag.name().equals("option") && !tag.has("value");
  }

  /** Where the text of an option ends, whether or not it has an end tag. */
  public int endOfOption(StartTag option) {
    CharSequence text = printout.text();
    Matcher next = OPTION_END.matcher(text);
    return next.find(option.end()) ? next.start() : text.length();
  }
}
