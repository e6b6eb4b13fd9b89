package org.jspi18n.tools.migrate;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** What the variables of some pages hold, and how the pages print them. */
final class PageVariables {
  private static final Pattern ESCAPING =
      Pattern.compile(
          "(?i)(?<!un)(?:escape(?!node|dn|sql)|encode(?!d)|sanitiz|forHtml|forXml)\\w*\\s*\\(");
  private static final Pattern MARKUP = Pattern.compile("(?s).*(?:</?[a-zA-Z]|&#?\\w+;).*");
  private static final Pattern SET_ATTRIBUTE =
      Pattern.compile("setAttribute\\s*\\(\\s*\"(\\w++)\"\\s*,([^;]*+)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\b(\\w++)\\s*+\\+?=(?!=)((?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^;])*+)");
  private static final String SCOPE = "(?:(?:page|request|session|application)Scope\\.)?";

  /** How a page prints a variable. */
  enum Printing {
    RAW,
    ESCAPED,
    /** It goes to another tag, or to code. */
    UNKNOWN
  }

  private final Collection<Page> pages;
  private final Set<String> htmlAttributes = new HashSet<>();
  private final Set<String> capturingTagFiles = new HashSet<>();
  private final Set<String> htmlLocals = new HashSet<>();

  PageVariables(Collection<Page> pages, Collection<Page> allPages) {
    this.pages = pages;
    for (Page page : allPages) {
      if (page.file().name().matches(".*\\.tagx?")
          && page.tags(Taglib.JSP, "doBody").stream()
              .anyMatch(
                  body ->
                      !body.attributes().isEmpty() || body.ancestors().anyMatch(this::captures))) {
        capturingTagFiles.add(page.file().name().replaceAll(".*/|\\.tagx?$", ""));
      }
    }
    for (Page page : pages) {
      for (Span code : page.code()) {
        String java = code.of(page.text());
        ASSIGNMENT
            .matcher(java)
            .results()
            .filter(set -> isHtml(set.group(2), true))
            .forEach(set -> htmlLocals.add(set.group(1)));
        SET_ATTRIBUTE
            .matcher(java)
            .results()
            .filter(set -> isHtml(set.group(2), true))
            .forEach(set -> htmlAttributes.add(set.group(1)));
      }
      page.tags().stream()
          .filter(this::storesHtml)
          .map(tag -> tag.literal("var"))
          .forEach(htmlAttributes::add);
    }
  }

  private boolean storesHtml(Tag tag) {
    Attribute value = tag.attribute("value");
    if (tag.is(Taglib.CORE, "set") && value != null) {
      return holdsHtml(value);
    }
    boolean html =
        tag.is(Taglib.CORE, "set", "url", "import")
            || tag.is(Taglib.FMT, "message")
            || tag.is(Taglib.I18N, "label");
    return html && tag.has("var");
  }

  /** Whether some of an attribute's value is markup or is already escaped. */
  boolean holdsHtml(Attribute attribute) {
    String value = attribute.value();
    if (attribute.isScriptlet()) {
      return isHtml(value, true);
    }
    StringBuilder literal = new StringBuilder(value);
    List<Span> expressions = Expressions.in(value);
    expressions.forEach(
        span -> literal.replace(span.start(), span.end(), " ".repeat(span.end() - span.start())));
    return literal.chars().anyMatch(c -> "<>&\"'".indexOf(c) >= 0)
        || expressions.stream().anyMatch(span -> isHtml(span.of(value), false));
  }

  /** Whether some Java or EL calls what is, by its name, an escaper. */
  static boolean escapes(String code) {
    return ESCAPING.matcher(Expressions.withoutStrings(code)).find();
  }

  /** Whether a tag takes its body's output and may do more with it than print it. */
  boolean captures(Tag tag) {
    if (tag.library() != Taglib.OTHER) {
      return tag.is(Taglib.CORE, "set", "out", "param")
          || ((tag.is(Taglib.FMT, "message") || tag.is(Taglib.I18N, "label")) && tag.has("var"));
    }
    return tag.name().matches("(?i).*(escape|encode).*") || capturingTagFiles.contains(tag.name());
  }

  /** Whether some Java or EL escapes, holds markup, or reads a variable that does. */
  boolean isHtml(String code, boolean java) {
    String bare = Expressions.withoutStrings(code);
    return escapes(code)
        || Expressions.strings(code).stream().anyMatch(string -> MARKUP.matcher(string).matches())
        || Pattern.compile("(?<![\\w.:])" + SCOPE + "(\\w++)(?!\\s*[.(\\[:]\\w)")
            .matcher(bare)
            .results()
            .anyMatch(
                name ->
                    (java ? htmlLocals : htmlAttributes).contains(name.group(1))
                        || name.group(1).matches("(?i).*(?<!un)escaped.*"));
  }

  /** The ways in which the pages print a variable. */
  Set<Printing> printings(String variable) {
    Pattern mention = Pattern.compile("(?<![\\w.])" + SCOPE + Pattern.quote(variable) + "\\b");
    Pattern byName =
        Pattern.compile(
            "(?:(?:get|find)Attribute\\(|Scope\\[)\\s*\\\\?[\"']"
                + Pattern.quote(variable)
                + "\\b");
    Set<Printing> printings = new TreeSet<>();
    for (Page page : pages) {
      for (Span span : page.expressions()) {
        boolean captured =
            page.tags().stream()
                .anyMatch(tag -> tag.body().contains(span.start()) && captures(tag));
        classify(
            span.of(page.text()), mention, captured ? Printing.UNKNOWN : Printing.RAW, printings);
      }
      for (Tag tag : page.tags()) {
        Printing printing = printingOfAttributes(tag);
        tag.attributes().stream()
            .filter(attribute -> !attribute.name().equals("test"))
            .forEach(
                attribute ->
                    Expressions.in(attribute.value())
                        .forEach(
                            span ->
                                classify(
                                    span.of(attribute.value()), mention, printing, printings)));
      }
      if (byName.matcher(page.text()).find()) {
        printings.add(Printing.UNKNOWN);
      }
    }
    return printings;
  }

  private Printing printingOfAttributes(Tag tag) {
    if (tag.ancestors().anyMatch(this::captures)) {
      return Printing.UNKNOWN;
    }
    if (tag.is(Taglib.CORE, "out")) {
      return "false".equals(tag.literal("escapeXml")) ? Printing.RAW : Printing.ESCAPED;
    }
    return tag.is(Taglib.FMT, "param") || tag.is(Taglib.I18N, "param")
        ? Printing.RAW
        : Printing.UNKNOWN;
  }

  private static void classify(
      String expression, Pattern mention, Printing whenBare, Set<Printing> printings) {
    String code = Expressions.withoutStrings(expression);
    if (!mention.matcher(code).find()) {
      return;
    }
    if (code.matches("\\$\\{\\s*\\w+:escapeXml\\s*\\(\\s*" + mention + "\\s*\\)\\s*}")
        && whenBare != Printing.UNKNOWN) {
      printings.add(Printing.ESCAPED);
    } else {
      printings.add(code.contains("(") ? Printing.UNKNOWN : whenBare);
    }
  }
}
