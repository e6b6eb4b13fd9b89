package org.jspi18n.tools.extract.flow;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.label.VariableNames;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/** Follows a string through variables and tag files, to learn whether it is only ever shown. */
public final class StringFlow {
  private static final Set<String> CAPTIONS = HtmlNames.names("caption legend heading");

  private final Documents documents;
  private final Set<String> followed = new HashSet<>();

  public StringFlow(Documents documents) {
    this.documents = documents;
  }

  /** Whether an attribute is text, to judge by its name. */
  public static boolean soundsLikeText(Tag tag, String attribute) {
    return HtmlNames.TEXT_ATTRIBUTES.contains(attribute)
        || CAPTIONS.contains(attribute)
        || (attribute.equals("value") && HtmlNames.BUTTON_TYPES.contains(tag.name()));
  }

  public Fate ofAttribute(Page page, Tag tag, String attribute) {
    Page tagFile = documents.tagFileOf(tag);
    if (tagFile != null) {
      return isString(tagFile, attribute) ? ofVariable(tagFile, attribute) : Fate.READ;
    }
    if (tag.is(Taglib.CORE, "set") && attribute.equals("value")) {
      return ofOutput(page, tag);
    }
    if (tag.is(Taglib.CORE, "out") && !attribute.equals("escapeXml")) {
      return shown(
          page, tag.open(), "false".equals(tag.literal("escapeXml")) ? Fate.RAW : Fate.ESCAPED);
    }
    if (tag.is(Taglib.I18N, "label") && !VariableNames.isReserved(attribute)) {
      return ofOutput(page, tag).and(Fate.ESCAPED);
    }
    boolean submitted = attribute.equals("value") && TagRoles.isSubmitted(tag);
    return tag.library() != Taglib.JSP && soundsLikeText(tag, attribute) && !submitted
        ? shown(page, tag.open(), Fate.ESCAPED)
        : Fate.READ;
  }

  /** What becomes of the output of a tag, which may store it in a variable. */
  public Fate ofOutput(Page page, Tag tag) {
    String variable = tag.literal("var");
    Tag parent = tag.parent();
    if (variable != null) {
      boolean local = !tag.has("scope") || "page".equals(tag.literal("scope"));
      return local ? ofVariable(page, variable) : Fate.READ;
    }
    if (tag.is(Taglib.JSP, "attribute") && parent != null) {
      return ofAttribute(page, parent, Objects.requireNonNullElse(tag.literal("name"), ""));
    }
    return tag.is(Taglib.JSP, "doBody", "invoke") || tag.is(Taglib.I18N, "label")
        ? shown(page, tag.open(), Fate.RAW)
        : Fate.READ;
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

  private Fate ofVariable(Page home, String name) {
    if (!followed.add(home.file().name() + " " + name)) {
      return Fate.NONE;
    }
    Pattern mention = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])");
    Fate use = Fate.NONE;
    for (Page page : documents.pages().relatedTo(home)) {
      if (page.text().contains(name)) {
        use = use.and(inPage(page, name, mention));
      }
    }
    return use;
  }

  private Fate inPage(Page page, String name, Pattern mention) {
    Fate use = Fate.NONE;
    for (Span span : page.code()) {
      String java = span.of(page.text());
      if (mention.matcher(java).find()) {
        boolean printsIt = Scriptlets.isExpression(java) && Scriptlets.inside(java).equals(name);
        use = use.and(printsIt ? printed(page, span) : Fate.READ);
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

  private Fate inAttribute(Page page, Tag tag, Attribute attribute, String name) {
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
            && documents.tagFileOf(tag) == null;
    Fate use = named || attribute.isScriptlet() ? Fate.READ : Fate.NONE;
    for (Span span : Expressions.in(value)) {
      use = use.and(inEl(span.of(value), name, () -> ofAttribute(page, tag, attribute.name())));
    }
    return use;
  }

  /** An expression may pass the variable on as it is, escape it, or ask whether it is empty. */
  private static Fate inEl(String el, String name, Supplier<Fate> ofResult) {
    String code = el.substring(2, el.length() - 1).strip();

    if (code.equals(name)) {
      return ofResult.get();
    }
    if (name.equals(Expressions.insideEscapeXml(el))) {
      return ofResult.get().and(Fate.ESCAPED);
    }
    String quoted = Pattern.quote(name);
    String rest =
        Expressions.withoutStrings(code.replaceAll("Scope(\\.|\\[['\"])", " "))
            .replaceAll("\\bempty[\\s(]+" + quoted + "\\b", "")
            .replaceAll("\\b" + quoted + "\\s*([=!]=|eq|ne)\\s*null", "");
    if (!Pattern.compile("(?<![\\w$.])" + quoted + "(?![\\w$])").matcher(rest).find()) {
      return Fate.NONE;
    }
    String withoutResults = rest.replaceAll("[?:]\\s*" + quoted + "\\s*(?=:|$)", "");
    return withoutResults.contains(name) ? Fate.READ : ofResult.get();
  }

  private Fate printed(Page page, Span expression) {
    Tag around = page.tagAround(expression.start());
    Tag label = around == null ? null : around.parent();
    boolean isParam =
        around != null && around.is(Taglib.I18N, "param") && around.body().equals(expression);
    return isParam && label != null ? ofOutput(page, label) : shown(page, expression, Fate.RAW);
  }

  private Fate shown(Page page, Span construct, Fate use) {
    return documents.isShown(page, construct.start()) ? use : Fate.READ;
  }
}
