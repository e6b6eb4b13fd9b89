package org.jspi18n.tools.extract.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  /** A name that stands for a request parameter while its uses are judged as a variable's are. */
  private static final String PARAMETER = "_parameter_";

  private static final Pattern ALL_PARAMETERS =
      Pattern.compile(
          "getParameter(?:Map|Names|\\((?!\\s*+\\\\?\"))|paramValues|\\bparam\\[(?![\"'])|\\$\\{param}");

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
    if (isParameter(tag) && attribute.equals("value")) {
      return ofParameter(page, tag);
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

  /** Whether it passes a request parameter to a page that is included. */
  public static boolean isParameter(Tag tag) {
    Tag parent = tag.parent();
    return parent != null
        && ((tag.is(Taglib.JSP, "param") && parent.is(Taglib.JSP, "include"))
            || (tag.is(Taglib.CORE, "param") && parent.is(Taglib.CORE, "import")));
  }

  /** Every file that runs inside the included one sees the parameter too. */
  private Fate ofParameter(Page page, Tag param) {
    Tag include = Objects.requireNonNull(param.parent());
    Page target = documents.pages().includes().targetOf(include);
    String name = param.literal("name");
    if (target == null
        || name == null
        || include.has("var")
        || !documents.isShown(page, include.start())) {
      return Fate.READ;
    }
    if (!followed.add(target.file().name() + "?" + name)) {
      return Fate.NONE;
    }
    List<Page> files = new ArrayList<>(List.of(target));
    files.addAll(documents.pages().preludesOf(target));
    Fate use = Fate.NONE;
    for (int i = 0; i < files.size(); i++) {
      Page file = files.get(i);
      use = use.and(ofParameterIn(file, name));
      for (Tag tag : Stream.concat(file.directives().stream(), file.tags().stream()).toList()) {
        Page inner = documents.pages().includes().targetOf(tag);
        if (inner == null && tag.name().matches("include|import|forward")) {
          return Fate.READ;
        }
        if (inner != null && !files.contains(inner)) {
          files.add(inner);
        }
      }
    }
    return use;
  }

  private Fate ofParameterIn(Page file, String name) {
    String quoted = "[\"']" + Pattern.quote(name) + "[\"']";
    Pattern inEl =
        Pattern.compile("\\bparam(?:\\." + Pattern.quote(name) + "\\b|\\[" + quoted + "])");
    Fate use = ALL_PARAMETERS.matcher(file.text()).find() ? Fate.READ : Fate.NONE;
    for (Span span : file.code()) {
      String java = span.of(file.text());
      if (Pattern.compile(quoted).matcher(java).find()) {
        boolean printsIt =
            Scriptlets.isExpression(java)
                && Scriptlets.inside(java).matches("request\\.getParameter\\(" + quoted + "\\)");
        use = use.and(printsIt ? printed(file, span) : Fate.READ);
      }
    }
    for (Span span : file.expressions()) {
      use =
          use.and(
              inEl(
                  inEl.matcher(span.of(file.text())).replaceAll(PARAMETER),
                  PARAMETER,
                  () -> printed(file, span)));
    }
    for (Tag tag : file.tags()) {
      for (Attribute attribute : tag.attributes()) {
        String value = inEl.matcher(attribute.value()).replaceAll(PARAMETER);
        boolean named =
            attribute.isScriptlet()
                ? value.contains(name)
                : value.equals(name)
                    ? attribute.name().equals("parameter") || tag.name().equals("parameter")
                    : value.contains("parameters." + name);
        use = use.and(named ? Fate.READ : Fate.NONE);
        for (Span span : Expressions.in(value)) {
          use =
              use.and(
                  inEl(span.of(value), PARAMETER, () -> ofAttribute(file, tag, attribute.name())));
        }
      }
    }
    return use;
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
