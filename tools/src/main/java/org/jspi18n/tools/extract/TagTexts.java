package org.jspi18n.tools.extract;

import java.util.List;
import java.util.function.Consumer;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.flow.Fate;
import org.jspi18n.tools.extract.flow.StringFlow;
import org.jspi18n.tools.extract.flow.TagRoles;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.html.Printer;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.extract.sentence.Sentences;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Scripts;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/** Takes the texts that a JSP tag is given, where they are only shown. */
final class TagTexts {
  private final Documents documents;
  private final Page page;
  private final Tag tag;
  private final Changes changes;
  private final boolean isTagFile;

  TagTexts(Documents documents, Tag tag, Changes changes) {
    this.documents = documents;
    this.page = changes.page();
    this.tag = tag;
    this.changes = changes;
    this.isTagFile = documents.tagFileOf(tag) != null;
  }

  static boolean mayHaveTexts(Tag tag) {
    return tag.library() == Taglib.JSP
        ? tag.name().equals("attribute")
        : tag.library() != Taglib.I18N && !"no".equals(tag.literal("translate"));
  }

  void takeAttributes() {
    for (Attribute attribute : tag.attributes()) {
      String name = attribute.name();

      if (attribute.isScriptlet()) {
        continue;
      }
      if (Scripts.isScriptAttribute(name, "") && !isTagFile) {
        handler(attribute);
      } else if (mayBeText(name)) {
        text(attribute);
      }
    }
  }

  /** Takes the literals of the attributes that are one expression, and only shown. */
  void takeFromEl() {
    for (Attribute attribute : tag.attributes()) {
      String el = Expressions.only(attribute.typed());
      if (el != null
          && !Expressions.strings(el).isEmpty()
          && mayBeText(attribute.name())
          && !StringFlow.isParameter(tag)) {
        int end = attribute.span().end() - 1;
        Fate use = new StringFlow(documents).ofAttribute(page, tag, attribute.name());
        new ElTexts(documents, changes).take(new Span(end - attribute.typed().length(), end), use);
      }
    }
  }

  private boolean mayBeText(String attribute) {
    boolean passesOn = tag.is(Taglib.CORE, "set", "out") || StringFlow.isParameter(tag);
    return isTagFile
        || (passesOn && attribute.matches("value|default"))
        || StringFlow.soundsLikeText(tag, attribute);
  }

  private void handler(Attribute attribute) {
    Printout printout = Printer.print(page, documents.pages().settingsOf(page), attribute);
    Span script = new Span(0, printout.text().length());
    if (takesExpression(attribute)) {
      Dialogs.take(printout, script, TextContext.HANDLER, attribute.quote(), changes);
    }
  }

  private void text(Attribute attribute) {
    Printout printout = Printer.print(page, documents.pages().settingsOf(page), attribute);

    if (tokensOf(printout, TextContext.STRING).stream().noneMatch(Token::hasWords)) {
      return;
    }
    Fate use = new StringFlow(documents).ofAttribute(page, tag, attribute.name());
    // What is printed raw is HTML, so a translation must be escaped for it.
    boolean html = use == Fate.RAW && !attribute.isComputed() && printout.settings().hasI18n();
    TextContext place = html ? TextContext.ATTRIBUTE : TextContext.STRING;
    boolean named = StringFlow.soundsLikeText(tag, attribute.name());
    for (Sentence sentence : changes.wholeSentences(printout, tokensOf(printout, place))) {
      boolean mayBeLost = StringFlow.isParameter(tag) && !documents.readsRequestsAsUtf8();
      if (use.isShown() && mayBeLost && !printout.isUtf8()) {
        changes.note(printout, sentence, Reason.NARROW_PARAMETER);
      } else if (use.isShown() && takesExpression(attribute)) {
        if (changes.take(printout, sentence, place, attribute.quote()) && mayBeLost) {
          changes.note(printout, sentence, Reason.IN_PARAMETER);
        }
      } else if (use.isShown()) {
        changes.note(printout, sentence, Reason.NO_EXPRESSION);
      } else if (named) {
        changes.note(printout, sentence, reasonToLeave());
      }
    }
  }

  /** Takes a body that the tag does not simply print. If it ends up as HTML, it is handed on. */
  void takeBody(Consumer<Document> asHtml) {
    Document body = documents.documentOf(page, tag.body());
    Printout printout = body.printout();
    boolean stored = tag.is(Taglib.CORE, "set") || tag.is(Taglib.JSP, "attribute");
    Fate use = stored ? new StringFlow(documents).ofOutput(page, tag) : Fate.READ;
    boolean isPartOfLayout =
        tag.name().matches("put(Attribute)?|attribute|define")
            && body.tags().stream().anyMatch(each -> HtmlNames.BLOCKS.contains(each.name()));
    if (use == Fate.RAW || isPartOfLayout) {
      asHtml.accept(body);
    } else if (use == Fate.ESCAPED && body.tags().isEmpty() && tag.children().isEmpty()) {
      changes
          .wholeSentences(printout, tokensOf(printout, TextContext.STRING))
          .forEach(sentence -> changes.take(printout, sentence, TextContext.STRING, '"'));
    } else if (TagRoles.isSubmitted(tag)) {
      Sentences.in(printout, body.flows().get(0))
          .whole()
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

    return isTagFile || documents.pages().descriptors().takesExpression(tag, attribute.name());
  }

  private static List<Token> tokensOf(Printout printout, TextContext place) {
    return printout.tokens(0, printout.text().length(), place);
  }
}
