package org.jspi18n.tools.extract.html;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What HTML's elements and attributes mean to a sentence. Names are in lower case. */
public final class HtmlNames {
  /** The attributes that are shown or read aloud. */
  public static final Set<String> TEXT_ATTRIBUTES =
      names(
          "title alt placeholder label aria-label aria-description aria-roledescription aria-placeholder aria-valuetext");

  /** Those whose text a script library shows: a question, a tooltip or the message of a check. */
  static final Pattern SHOWN_BY_SCRIPTS =
      Pattern.compile(
          "data-(?:(?:bs-)?(?:original-)?title|(?:\\w+-)?(?:confirm|tooltip|placeholder|message|hint)|msg(?:-\\w+)?"
              + "|(?:loading|confirm|error|success|help)-text|disable-with|error|intro)|lay-reqtext|(?:null|error)msg");

  /** The kinds of {@code meta} element whose content search engines and link previews show. */
  static final Pattern SHOWN_META =
      Pattern.compile("(?:og:|twitter:)?(?:description|title)|keywords");

  /** The types of input whose value is their caption. */
  public static final Set<String> BUTTON_TYPES = names("submit button reset");

  static final Set<String> INLINE =
      names(
          "a abbr acronym b bdi bdo big blink cite code data del dfn em font i ins kbd label mark"
              + " math nobr q s samp small span strike strong sub sup time tt u var");

  public static final Set<String> BLOCKS =
      names(
          "address article aside blockquote body caption center dd details dialog div dl dt"
              + " fieldset figcaption figure footer form frameset h1 h2 h3 h4 h5 h6 head header hr"
              + " html legend li main nav ol optgroup option p pre section summary table tbody td"
              + " tfoot th thead title tr ul");

  static final Set<String> GAPS = names("br img input wbr");

  /** Elements that stand in a sentence as a whole, and have texts of their own. */
  static final Set<String> CONTROLS = names("select button");

  static final Set<String> VOID =
      names("area base br col embed hr img input link meta param source track wbr");

  /** Elements that the next of their kind closes. */
  static final Set<String> SELF_CLOSING = names("p li dt dd tr td th option");

  /** Elements in which a less-than sign starts no tag. */
  static final Set<String> RAW_TEXT = names("script style textarea xmp");

  public static final Set<String> VERBATIM = names("pre code kbd samp listing math");

  /** Inline elements of which two in a row are two things, and not one sentence. */
  public static final Set<String> ITEMS = names("a label span");

  private HtmlNames() {}

  public static Set<String> names(String separatedBySpaces) {
    return Set.of(separatedBySpaces.split(" "));
  }

  /** A custom element is inline, as it is for a browser. */
  static boolean isInline(String name) {
    return INLINE.contains(name) || name.contains("-");
  }

  public static boolean isKnown(String name) {
    return Stream.of(INLINE, BLOCKS, GAPS, CONTROLS, RAW_TEXT).anyMatch(set -> set.contains(name));
  }
}
