package org.jspi18n.tools.extract;

import java.util.List;
import java.util.function.Consumer;
import org.jspi18n.tools.extract.Code.Literal;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/** Takes the texts that a JSP tag is given, where they are only shown. */
final class TagTexts {
  private final Application application;
  private final Page page;
  private final Tag tag;
  private final Changes changes;
  private final boolean isTagFile;

  TagTexts(Application application, Tag tag, Changes changes) {
    this.application = application;
    this.page = changes.page();
    this.tag = tag;
    this.changes = changes;
    this.isTagFile = application.tagFileOf(page, tag) != null;
  }

  static boolean mayHaveTexts(Tag tag) {
    return tag.library() == Taglib.JSP
        ? tag.name().equals("attribute")
        : tag.library() != Taglib.I18N && !"no".equals(tag.literal("translate"));
  }

  void takeAttributes() {
    for (Attribute attribute : tag.attributes()) {
      String name = attribute.name();
      boolean stored = tag.is(Taglib.CORE, "set", "out") && name.matches("value|default");
      if (attribute.isScriptlet()) {
        continue;
      }
      if (name.matches("on[a-zA-Z]{4,}") && !isTagFile) {
        handler(attribute);
      } else if (isTagFile || stored || Uses.soundsLikeText(tag, name)) {
        text(attribute);
      }
    }
  }

  private void handler(Attribute attribute) {
    Printout printout = Printer.print(page, application.settingsOf(page), attribute);
    Span script = new Span(0, printout.text().length());
    if (takesExpression(attribute)) {
      Dialogs.take(printout, script, Place.HANDLER, attribute.quote(), changes);
    } else {
      Code.literals(printout.text(), script).stream()
          .filter(Literal::dialog)
          .forEach(
              each -> changes.note(attribute.span().start(), Reason.NO_EXPRESSION, each.typed()));
    }
  }

  private void text(Attribute attribute) {
    Printout printout = Printer.print(page, application.settingsOf(page), attribute);
    if (tokensOf(printout, Place.STRING).stream().noneMatch(Token::hasWords)) {
      return;
    }
    Use use = new Uses(application).ofAttribute(page, tag, attribute.name());
    // What is printed raw is HTML, so a translation must be escaped for it.
    boolean html = use == Use.RAW && !attribute.isComputed() && printout.settings().hasI18n();
    Place place = html ? Place.ATTRIBUTE : Place.STRING;
    boolean named = Uses.soundsLikeText(tag, attribute.name());
    for (Sentence sentence : changes.wholeSentences(printout, tokensOf(printout, place))) {
      if (use.isShown() && takesExpression(attribute)) {
        changes.take(printout, sentence, place, attribute.quote());
      } else if (use.isShown()) {
        changes.note(printout, sentence, Reason.NO_EXPRESSION);
      } else if (named || Code.isProse(sentence.wording())) {
        changes.note(printout, sentence, reasonToLeave());
      }
    }
  }

  /** Takes a body that the tag does not simply print. If it ends up as HTML, it is handed on. */
  void takeBody(Consumer<Document> asHtml) {
    Document body = application.documentOf(page, tag.body());
    Printout printout = body.printout();
    boolean stored = tag.is(Taglib.CORE, "set") || tag.is(Taglib.JSP, "attribute");
    Use use = stored ? new Uses(application).ofOutput(page, tag) : Use.READ;
    boolean isPartOfLayout =
        tag.name().matches("put(Attribute)?|attribute|define")
            && body.tags().stream().anyMatch(each -> Html.BLOCKS.contains(each.name()));
    if (use == Use.RAW || isPartOfLayout) {
      asHtml.accept(body);
    } else if (use == Use.ESCAPED && body.tags().isEmpty() && tag.children().isEmpty()) {
      changes
          .wholeSentences(printout, tokensOf(printout, Place.STRING))
          .forEach(sentence -> changes.take(printout, sentence, Place.STRING, '"'));
    } else {
      Sentences.in(printout, body.flows().get(0)).whole().stream()
          .filter(sentence -> TagRoles.isSubmitted(tag) || Code.isProse(sentence.wording()))
          .forEach(sentence -> changes.note(printout, sentence, reasonToLeave()));
    }
  }

  private Reason reasonToLeave() {
    if (isTagFile || !TagRoles.isSubmitted(tag)) {
      return Reason.HANDED_TO_TAG;
    }
    return tag.name().equals("option") ? Reason.OPTION_WITHOUT_VALUE : Reason.NAMED_BUTTON;
  }

  private boolean takesExpression(Attribute attribute) {
    String library = application.libraryOf(page, tag);
    return isTagFile || application.descriptors().takesExpression(library, tag, attribute.name());
  }

  private static List<Token> tokensOf(Printout printout, Place place) {
    return printout.tokens(0, printout.text().length(), place);
  }
}
