package org.jspi18n.tools.extract;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/** Follows a string through variables and tag files, to learn whether it is only ever shown. */
final class Uses {
  private static final Set<String> CAPTIONS = Html.names("caption legend heading");
  private static final Pattern ESCAPED = Pattern.compile("\\w+:escapeXml\\(\\s*(\\w+)\\s*\\)");

  private final Application application;
  private final Set<String> followed = new HashSet<>();

  Uses(Application application) {
    this.application = application;
  }

  /** Whether an attribute is text, to judge by its name. */
  static boolean soundsLikeText(Tag tag, String attribute) {
    return Html.TEXT_ATTRIBUTES.contains(attribute)
        || CAPTIONS.contains(attribute)
        || (attribute.equals("value") && Html.BUTTON_TYPES.contains(tag.name()));
  }

  Use ofAttribute(Page page, Tag tag, String attribute) {
    Page tagFile = application.tagFileOf(page, tag);
    if (tagFile != null) {
      return isString(tagFile, attribute) ? ofVariable(tagFile, attribute) : Use.READ;
    }
    if (tag.is(Taglib.CORE, "set") && attribute.equals("value")) {
      return ofOutput(page, tag);
    }
    if (tag.is(Taglib.CORE, "out") && !attribute.equals("escapeXml")) {
      return shown(
          page, tag.open(), "false".equals(tag.literal("escapeXml")) ? Use.RAW : Use.ESCAPED);
    }
    if (tag.is(Taglib.I18N, "label") && !VariableNames.isReserved(attribute)) {
      return ofOutput(page, tag).and(Use.ESCAPED);
    }
    boolean submitted = attribute.equals("value") && TagRoles.isSubmitted(tag);
    return tag.library() != Taglib.JSP && soundsLikeText(tag, attribute) && !submitted
        ? shown(page, tag.open(), Use.ESCAPED)
        : Use.READ;
  }

  /** What becomes of the output of a tag, which may store it in a variable. */
  Use ofOutput(Page page, Tag tag) {
    String variable = tag.literal("var");
    Tag parent = tag.parent();
    if (variable != null) {
      boolean local = !tag.has("scope") || "page".equals(tag.literal("scope"));
      return local ? ofVariable(page, variable) : Use.READ;
    }
    if (tag.is(Taglib.JSP, "attribute") && parent != null) {
      return ofAttribute(page, parent, Objects.requireNonNullElse(tag.literal("name"), ""));
    }
    return tag.is(Taglib.JSP, "doBody", "invoke") || tag.is(Taglib.I18N, "label")
        ? shown(page, tag.open(), Use.RAW)
        : Use.READ;
  }

  private static boolean isString(Page tagFile, String attribute) {
    return tagFile.directives().stream()
        .filter(
            each -> each.name().endsWith(".attribute") && attribute.equals(each.literal("name")))
        .anyMatch(
            each ->
                !"false".equals(each.literal("rtexprvalue"))
                    && Objects.requireNonNullElse(each.literal("type"), "String")
                        .matches("(java\\.lang\\.)?(String|Object)"));
  }

  private Use ofVariable(Page home, String name) {
    if (!followed.add(home.file().name() + " " + name)) {
      return Use.NONE;
    }
    Pattern mention = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])");
    Use use = Use.NONE;
    for (Page page : application.pages().relatedTo(home)) {
      if (page.text().contains(name)) {
        use = use.and(inPage(page, name, mention));
      }
    }
    return use;
  }

  private Use inPage(Page page, String name, Pattern mention) {
    Use use = Use.NONE;
    for (Span span : page.code()) {
      String java = span.of(page.text());
      if (mention.matcher(java).find()) {
        boolean printsIt = Scriptlets.isExpression(java) && Scriptlets.inside(java).equals(name);
        use = use.and(printsIt ? printed(page, span) : Use.READ);
      }
    }
    for (Span span : page.expressions()) {
      use = use.and(inEl(span.of(page.text()), name, () -> printed(page, span)));
    }
    for (Tag tag : page.tags()) {
      for (Attribute attribute : tag.attributes()) {
        if (mention.matcher(attribute.value()).find()) {
          use = use.and(inAttribute(page, tag, attribute, name));
        }
      }
    }
    return use;
  }

  private Use inAttribute(Page page, Tag tag, Attribute attribute, String name) {
    String value = attribute.value();
    if (tag.is(Taglib.JSP, "invoke") && attribute.name().equals("fragment")) {
      return ofOutput(page, tag);
    }
    // Struts and its kin name a variable without EL.
    boolean named =
        value.equals(name)
            && attribute.name().equals("name")
            && tag.library() != Taglib.JSP
            && tag.library() != Taglib.I18N
            && application.tagFileOf(page, tag) == null;
    Use use = named || attribute.isScriptlet() ? Use.READ : Use.NONE;
    for (Span span : Expressions.in(value)) {
      use = use.and(inEl(span.of(value), name, () -> ofAttribute(page, tag, attribute.name())));
    }
    return use;
  }

  /** An expression may pass the variable on as it is, escape it, or ask whether it is empty. */
  private static Use inEl(String el, String name, Supplier<Use> ofResult) {
    String code = el.substring(2, el.length() - 1).strip();
    Matcher escaped = ESCAPED.matcher(code);
    if (code.equals(name)) {
      return ofResult.get();
    }
    if (escaped.matches() && escaped.group(1).equals(name)) {
      return ofResult.get().and(Use.ESCAPED);
    }
    String quoted = Pattern.quote(name);
    String rest =
        Expressions.withoutStrings(code.replaceAll("Scope(\\.|\\[['\"])", " "))
            .replaceAll("\\bempty[\\s(]+" + quoted + "\\b", "")
            .replaceAll("\\b" + quoted + "\\s*([=!]=|eq|ne)\\s*null", "");
    if (!Pattern.compile("(?<![\\w$.])" + quoted + "(?![\\w$])").matcher(rest).find()) {
      return Use.NONE;
    }
    String withoutResults = rest.replaceAll("[?:]\\s*" + quoted + "\\s*(?=:|$)", "");
    return withoutResults.contains(name) ? Use.READ : ofResult.get();
  }

  private Use printed(Page page, Span expression) {
    Tag around = page.tagAround(expression.start());
    Tag label = around == null ? null : around.parent();
    boolean isParam =
        around != null && around.is(Taglib.I18N, "param") && around.body().equals(expression);
    return isParam && label != null ? ofOutput(page, label) : shown(page, expression, Use.RAW);
  }

  private Use shown(Page page, Span construct, Use use) {
    return application.isShown(page, construct.start()) ? use : Use.READ;
  }
}
