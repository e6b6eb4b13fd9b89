package org.jspi18n.tools.migrate.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/**
 * What the variables of a page hold, as far as its own source shows. A variable that the page never
 * sets is taken to hold plain text.
 */
public final class PageVariables {
  private static final Pattern ESCAPER =
      Pattern.compile(
          "(?i)(?<!un)(?:escape(?!node|dn|sql)|encode(?!d)|sanitiz|forHtml|forXml)\\w*\\s*\\(");
  private static final Pattern NAMED_AS_ESCAPED = Pattern.compile("(?i)(?<!un)escaped");
  private static final Pattern TAG_OR_ENTITY = Pattern.compile("</?[a-zA-Z]|&#?\\w+;");
  private static final Pattern SPECIAL_IN_HTML = Pattern.compile("[<>&\"']");
  private static final Pattern SET_ATTRIBUTE =
      Pattern.compile("setAttribute\\s*\\(\\s*\"(\\w++)\"\\s*,([^;]*+)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\b(\\w++)\\s*+\\+?=(?!=)((?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^;])*+)");

  /** A variable that is read whole, and not for one of its properties. */
  private static final Pattern READ =
      Pattern.compile(
          "(?<![\\w.:])(?:(?:page|request|session|application)Scope\\.)?(\\w++)(?!\\s*[.(\\[:]\\w)");

  /** Java's local variables and EL's attributes are two sets of names. */
  private record Variable(String name, boolean inJava) {}

  private final Set<Variable> html = new HashSet<>();
  private final Map<Variable, List<String>> literals = new HashMap<>();
  private final Set<String> setOutsideStruts = new HashSet<>();

  /** Reads the files that are compiled together. */
  PageVariables(Collection<Page> pages) {
    for (Page page : pages) {
      page.code().forEach(code -> readJava(code.of(page.text())));
      page.tags().forEach(tag -> readTag(page, tag));
    }
  }

  private void readJava(String java) {
    for (Matcher set = ASSIGNMENT.matcher(java); set.find(); ) {
      assignInJava(new Variable(set.group(1), true), set.group(2));
    }
    for (Matcher set = SET_ATTRIBUTE.matcher(java); set.find(); ) {
      assignInJava(new Variable(set.group(1), false), set.group(2));
      setOutsideStruts.add(set.group(1));
    }
  }

  private void assignInJava(Variable variable, String java) {
    assign(variable, givesHtml(java, true), Expressions.strings(java));
  }

  private void readTag(Page page, Tag tag) {
    String name = tag.literal("var");
    if (name == null) {
      return;
    }
    if (tag.library() != Taglib.STRUTS2) {
      setOutsideStruts.add(name);
    }
    Variable variable = new Variable(name, false);
    Attribute attribute = tag.attribute("value");
    if (!tag.name().equals("set") || attribute == null) {
      // What these tags store is what they would have printed.
      assign(
          variable,
          tag.name().matches("set|url|import|message|label|text"),
          tag.name().equals("set") ? List.of(page.ownText(tag)) : List.of());
    } else if (tag.library() == Taglib.STRUTS2) {
      assign(variable, givesHtml(attribute.value(), false), List.of());
    } else {
      Value value = Value.of(attribute);
      assign(variable, holdsHtml(value), value.literalParts());
      value.code().forEach(code -> assign(variable, false, Expressions.strings(code)));
    }
  }

  private void assign(Variable variable, boolean isHtml, List<String> strings) {
    if (isHtml) {
      html.add(variable);
    }
    literals.computeIfAbsent(variable, absent -> new ArrayList<>()).addAll(strings);
  }

  /** Whether some of a value is markup, or is escaped already. */
  public boolean holdsHtml(Value value) {
    return value.literalParts().stream().anyMatch(SPECIAL_IN_HTML.asPredicate())
        || value.code().stream().anyMatch(code -> givesHtml(code, value.isScriptlet()));
  }

  private boolean givesHtml(String code, boolean isJava) {
    return escapes(code)
        || Expressions.strings(code).stream().anyMatch(TAG_OR_ENTITY.asPredicate())
        || readBy(code, isJava)
            .anyMatch(each -> html.contains(each) || NAMED_AS_ESCAPED.matcher(each.name()).find());
  }

  /** Whether some Java or EL calls what is, by its name, an escaper. */
  public static boolean escapes(String code) {
    return ESCAPER.matcher(Expressions.withoutStrings(code)).find();
  }

  /**
   * Whether the page puts these characters into a value's code, or into a variable that it reads.
   */
  public boolean mayHold(Value value, String characters) {
    return value.code().stream()
        .flatMap(
            code ->
                Stream.concat(
                    Expressions.strings(code).stream(),
                    readBy(code, value.isScriptlet())
                        .flatMap(variable -> literals.getOrDefault(variable, List.of()).stream())))
        .anyMatch(literal -> literal.contains(characters));
  }

  /** Whether the page sets an attribute that would hide a name in Struts' value stack from EL. */
  public boolean isSetOutsideStruts(String name) {
    return setOutsideStruts.contains(name);
  }

  private static Stream<Variable> readBy(String code, boolean isJava) {
    return READ.matcher(Expressions.withoutStrings(code))
        .results()
        .map(read -> new Variable(read.group(1), isJava));
  }
}
