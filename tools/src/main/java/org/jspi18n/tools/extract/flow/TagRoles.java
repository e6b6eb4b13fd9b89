package org.jspi18n.tools.extract.flow;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/**
 * Says what a JSP tag means to a sentence. A tag file is read to find out. Any other tag is judged
 * by its name, since libraries call their tags after the HTML that they print.
 */
public record TagRoles(Documents documents) {
  /** Tags whose body is data: a value, a key, a query or code. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?i).*(param|script|property|textarea|json|xml|sql)|set|define|put(attribute)?|attribute"
              + "|text|style|css|pre|code|query|update|parse|transform|multibox|cancel|hidden|eval"
              + "|usebean|forward|redirect|only|translate|(escape|encode).*|e?mail|.*url");

  private static final Pattern PRINTS_VALUE =
      Pattern.compile("out|write|message|property|getProperty|format\\w+|expression|eval|.*[uU]rl");
  private static final Pattern PRINTS_NOTHING =
      Pattern.compile("(?i)set.*|.*param|remove|hidden|attribute|declaration|output");
  private static final Pattern PRINTS =
      Pattern.compile("\\bout\\b|\\bpageContext\\b(?!\\.[gs]etAt)");
  private static final Pattern ENDS_BRANCH = Pattern.compile("^(?:[^{]*}|break\\b|case\\b)");

  private static final Set<String> LINKS = HtmlNames.names("link a");
  private static final Set<String> FIELDS =
      HtmlNames.names(
          "input text textfield password img image include import invoke doBody submit");
  private static final Set<String> BLOCKS =
      HtmlNames.names(
          "root body element select button submit reset label column errors checkbox radio"
              + " radiobutton options file base insert scope bundle switcher");

  /** A page's constructs, by where they start. Those inside a whole tag are among them. */
  NavigableMap<Integer, Construct> constructsOf(Page page) {
    NavigableMap<Integer, Construct> all = new TreeMap<>();
    Consumer<Construct> add = construct -> all.put(construct.span().start(), construct);
    page.comments().forEach(span -> add.accept(new Construct(Role.SILENT, span, null)));
    for (Span span :
        documents.pages().settingsOf(page).readsEl() ? page.expressions() : List.<Span>of()) {
      add.accept(new Construct(Role.VALUE, span, null));
    }
    page.code()
        .forEach(span -> add.accept(new Construct(roleOfCode(span.of(page.text())), span, null)));
    for (Tag directive : page.directives()) {
      Role role = directive.name().equals("directive.include") ? Role.GAP : Role.SILENT;
      add.accept(new Construct(role, directive.whole(), directive));
    }
    page.tags().forEach(tag -> constructsOf(page, tag).forEach(add));
    return all;
  }

  private static Role roleOfCode(String source) {
    if (Scriptlets.isExpression(source)) {
      return Role.VALUE;
    }
    String java = Scriptlets.isStatements(source) ? Scriptlets.bare(source) : "";
    if (Scriptlets.isSelfContained(java)) {
      return PRINTS.matcher(java).find() ? Role.VALUE : Role.SILENT;
    }
    if (!ENDS_BRANCH.matcher(java).find()) {
      return Role.ENTER;
    }
    return java.endsWith("{") || java.endsWith(":") ? Role.SWITCH : Role.LEAVE;
  }

  /** One construct for a tag that has no text in it, else one for each end. */
  private List<Construct> constructsOf(Page page, Tag tag) {
    Page tagFile = documents.tagFileOf(tag);
    Span close = tag.close();
    if (close == null || (tagFile == null && isEmpty(page, tag)) || !holdsText(tag, tagFile)) {
      return List.of(new Construct(roleOfWhole(page, tag, tagFile), tag.whole(), tag));
    }
    Role start = roleOfStart(tag, tagFile);
    Role end = start == Role.OPEN ? Role.CLOSE : start == Role.ENTER ? Role.LEAVE : start;
    return List.of(new Construct(start, tag.open(), tag), new Construct(end, close, tag));
  }

  /** Whether it has only params in it, and so prints what it would with no body. */
  private static boolean isEmpty(Page page, Tag tag) {
    return (tag.library() != Taglib.CORE || tag.name().equals("import"))
        && !tag.is(Taglib.JSP, "text")
        && tag.children().stream().allMatch(child -> child.name().matches("(?i).*param"))
        && page.ownText(tag).isEmpty()
        && !tag.body().of(page.text()).contains("<%");
  }

  private boolean holdsText(Tag tag, @Nullable Page tagFile) {
    if (tagFile != null) {
      return !tagFile.directive("body-content").equals("tagdependent")
          && tagFile.tags(Taglib.JSP, "doBody").stream()
              .allMatch(body -> new StringFlow(documents).ofOutput(tagFile, body) == Fate.RAW);
    }
    String name = tag.name();
    if (tag.is(Taglib.JSP, "text")) {
      return true;
    }
    return !DATA.matcher(name).matches()
        && !PRINTS_VALUE.matcher(name).matches()
        && !tag.is(Taglib.JSP, "scriptlet", "declaration")
        && !tag.is(Taglib.I18N, "label")
        && !isSubmitted(tag)
        && !"no".equals(tag.literal("translate"))
        && !documents.pages().descriptors().readsItsBody(tag);
  }

  /**
   * Whether a form sends the tag's text: it is a button with a name, or an option with no value.
   */
  public static boolean isSubmitted(Tag tag) {
    return switch (tag.name()) {
      case "submit", "reset" -> tag.has("property") || tag.has("name");
      case "button" -> tag.has("property");
      case "option" -> !tag.has("value");
      default -> false;
    };
  }

  private Role roleOfWhole(Page page, Tag tag, @Nullable Page tagFile) {
    String name = tag.name();
    if (tagFile != null) {
      return isInline(tagFile) ? Role.VALUE : Role.GAP;
    }
    if (tag.is(Taglib.JSP, "scriptlet")) {
      return roleOfCode(tag.whole().of(page.text()));
    }
    if (tag.has("var") || PRINTS_NOTHING.matcher(name).matches()) {
      boolean known = tag.library() != Taglib.OTHER || name.endsWith("aram");
      return known ? Role.SILENT : Role.MARKUP;
    }
    if (PRINTS_VALUE.matcher(name).matches()
        || tag.is(Taglib.I18N, "label")
        || tag.is(Taglib.STRUTS2, "text")) {
      return Role.VALUE;
    }
    if (declaresVariable(tag)) {
      return Role.ENTER;
    }
    if (FIELDS.contains(name)) {
      return Role.GAP;
    }
    boolean mayDeclareVariable = tag.has("id");
    return isBlock(name) || DATA.matcher(name).matches() || mayDeclareVariable
        ? Role.BREAK
        : Role.VALUE;
  }

  /** A Java variable would end with a label's body, so such a tag cuts its sentence. */
  private static boolean declaresVariable(Tag tag) {
    return tag.has("id") && (tag.library() == Taglib.STRUTS_BEAN || tag.is(Taglib.JSP, "useBean"));
  }

  private Role roleOfStart(Tag tag, @Nullable Page tagFile) {
    if (tagFile != null) {
      boolean wraps =
          isInline(tagFile)
              && tagFile.tags(Taglib.JSP, "doBody").size() == 1
              && tag.children().stream()
                  .noneMatch(child -> child.is(Taglib.JSP, "attribute", "body"));
      if (!wraps) {
        return Role.BREAK;
      }
      boolean conditional = tokensOf(tagFile).anyMatch(token -> token.role().isBranch());
      return conditional ? Role.ENTER : Role.OPEN;
    }
    if (LINKS.contains(tag.name())) {
      return Role.OPEN;
    }
    return isBlock(tag.name()) ? Role.BREAK : Role.ENTER;
  }

  private static boolean isBlock(String name) {
    return BLOCKS.contains(name) || HtmlNames.BLOCKS.contains(name);
  }

  private boolean isInline(Page tagFile) {
    return !documents.isBeingRead(tagFile)
        && tokensOf(tagFile)
            .noneMatch(
                token ->
                    token.is(Role.BREAK, Role.GAP)
                        && !token.text().matches("jsp:(doBody|root|directive.include)"));
  }

  private Stream<Token> tokensOf(Page tagFile) {
    return documents.documentOf(tagFile).flows().get(0).stream();
  }
}
