package org.jspi18n.tools.extract.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Audience;
import org.jspi18n.tools.extract.code.Prose;

/** An HTML start tag, by its positions in a {@link Printout}. Names are in lower case. */
public record StartTag(String name, int start, int end, List<HtmlAttribute> attributes) {
  private static final Pattern NAME = Pattern.compile("<([a-zA-Z\ufffc][^\\s/>]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[\\s/]*+([^\\s/>][^\\s/>=]*+)"
              + "(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]*+)))?");

  /** An icon font draws the word that it is given as a picture. */
  private static final Pattern UNTRANSLATED_CLASS =
      Pattern.compile("notranslate|material-(icons|symbols)");

  private static final Pattern READS_VALUE = Pattern.compile("\\bthis\\.value\\b(?!\\s*+=[^=])");
  private static final Pattern EMPTY_SPAN = Pattern.compile("(?is)/>|.>\\s*+</span");
  private static final Pattern KEEPS_SPACES = Pattern.compile("(?i)white-space\\s*:\\s*pre");

  /**
   * An attribute, with the place of its value.
   *
   * @param quote a space if it has none
   */
  public record HtmlAttribute(String name, int start, int end, String value, char quote) {}

  /** The tag that starts at a position; null if none does. One that never ends takes the rest. */
  public static @Nullable StartTag at(CharSequence html, int start) {
    Matcher name = NAME.matcher(html).region(start, html.length());
    if (!name.lookingAt()) {
      return null;
    }
    List<HtmlAttribute> attributes = new ArrayList<>();
    int end = name.end();
    Matcher found = ATTRIBUTE.matcher(html);
    while (found.region(end, html.length()).lookingAt()) {
      attributes.add(attribute(found));
      end = found.end();
    }
    return new StartTag(nameIn(name.group(1)), start, afterTag(html, end), attributes);
  }

  /** After the next greater-than sign, or at the end. */
  static int afterTag(CharSequence html, int from) {
    int end = from;
    while (end < html.length() && html.charAt(end) != '>') {
      end++;
    }
    return Math.min(end + 1, html.length());
  }

  private static HtmlAttribute attribute(MatchResult found) {
    String name = nameIn(found.group(1));
    for (int group = 2; group <= 4; group++) {
      if (found.group(group) != null) {
        return new HtmlAttribute(
            name,
            found.start(group),
            found.end(group),
            found.group(group),
            "\"' ".charAt(group - 2));
      }
    }
    return new HtmlAttribute(name, found.end(), found.end(), "", ' ');
  }

  /** A name without the constructs that touch it, as in a conditional attribute. */
  static String nameIn(String printed) {
    return printed.replace(String.valueOf(Printout.MARK), "").toLowerCase(Locale.ROOT);
  }

  public boolean has(String attribute) {
    return attributes.stream().anyMatch(each -> each.name().equals(attribute));
  }

  /** An attribute's value in lower case; empty if it is absent. */
  public String keyword(String attribute) {
    return attributes.stream()
        .filter(each -> each.name().equals(attribute))
        .map(each -> each.value().strip().toLowerCase(Locale.ROOT))
        .findFirst()
        .orElse("");
  }

  boolean forbidsTranslation() {
    return keyword("translate").equals("no") || UNTRANSLATED_CLASS.matcher(keyword("class")).find();
  }

  /** Whether its content is to be shown just as it is typed. */
  boolean isVerbatim() {
    return HtmlNames.VERBATIM.contains(name) || KEEPS_SPACES.matcher(keyword("style")).find();
  }

  boolean hasCaption() {
    return name.equals("input") && HtmlNames.BUTTON_TYPES.contains(keyword("type"));
  }

  /** Whether a form sends this attribute. */
  public boolean submits(HtmlAttribute attribute) {
    return attribute.name().equals("value") && has("name");
  }

  /** Whether the element's own script reads an attribute, or may. */
  public boolean isReadByScript(HtmlAttribute attribute) {
    if (attribute.name().equals("value")) {
      return attributes.stream().map(HtmlAttribute::value).anyMatch(READS_VALUE.asPredicate());
    }
    // Old fields hold their hint as a value, which a script clears if it equals the title.
    return name.equals("input")
        && keyword("type").matches("|text|search")
        && attribute.name().matches("title|alt")
        && keyword("value").equals(keyword(attribute.name()));
  }

  /** Whether it is one word in the title of an empty span that no class makes an icon. */
  public boolean mayBeMarker(HtmlAttribute attribute, CharSequence html) {
    return name.equals("span")
        && !has("class")
        && !has("style")
        && attribute.value().matches("\\p{Graph}*")
        && EMPTY_SPAN.matcher(html).region(end - 2, html.length()).lookingAt();
  }

  /** Whether people read this attribute. A style sheet's title names the set that it is in. */
  public boolean shows(HtmlAttribute attribute) {
    return switch (attribute.name()) {
      case "value" -> hasCaption();
      case "content" ->
          name.equals("meta")
              && HtmlNames.SHOWN_META.matcher(keyword("name") + keyword("property")).matches();
      case "summary" -> name.equals("table");
      default ->
          HtmlNames.TEXT_ATTRIBUTES.contains(attribute.name())
              ? !name.equals("style") && !keyword("rel").contains("stylesheet")
              // One word in lower case is rather an option, as in data-tooltip="top".
              : HtmlNames.SHOWN_BY_SCRIPTS.matcher(attribute.name()).matches()
                  && Prose.isMessage(attribute.value(), Audience.LIKELY_PEOPLE);
    };
  }

  /** Whether it is a button of any kind. */
  public boolean isButton() {
    return name.equals("button") || hasCaption() || keyword("type").equals("image");
  }
}
