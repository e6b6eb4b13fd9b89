package org.jspi18n.tools.extract;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.code.Comparison;
import org.jspi18n.tools.extract.code.Literals;
import org.jspi18n.tools.extract.code.Literals.Literal;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.StartTag;
import org.jspi18n.tools.extract.html.StartTag.HtmlAttribute;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Scripts;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Span;

/** Goes through the places of one page where texts stand, and takes each that it may. */
record PageExtractor(Documents documents, Changes changes) {

  void extract() {
    document(documents.documentOf(changes.page()));
  }

  private void document(Document document) {
    Printout printout = document.printout();
    OptionValues options = new OptionValues(document, changes.edits());
    ProgramNames names = ProgramNames.in(document);
    for (List<Token> flow : document.flows()) {
      for (Sentence sentence : changes.wholeSentences(printout, flow)) {
        if (names.include(sentence)) {
          changes.note(printout, sentence, Reason.NAME);
        } else if (!options.canKeepValueOf(sentence)) {
          changes.note(printout, sentence, Reason.OPTION_WITHOUT_VALUE);
        } else if (!isCompared(printout, sentence, false)
            && changes.take(printout, sentence, TextContext.TEXT, ' ')) {
          options.keepValueOf(sentence);
        }
      }
      flow.stream().map(printout::constructOf).filter(Objects::nonNull).forEach(this::construct);
    }
    for (StartTag tag : document.tags()) {
      tag.attributes().forEach(attribute -> attribute(printout, tag, attribute));
      if (tag.name().equals("html") && printout.settings().hasI18n()) {
        followLanguage(printout, tag);
      }
    }
    for (Span script : document.scripts()) {
      Dialogs.take(printout, script, TextContext.SCRIPT, ' ', changes);
    }
  }

  /** A translated page that still said {@code lang="en"} would be read aloud as English. */
  private void followLanguage(Printout printout, StartTag html) {
    html.attributes().stream()
        .filter(
            each ->
                each.name().matches("(xml:)?lang")
                    && each.value().equals(String.valueOf(changes.lang())))
        .forEach(
            each ->
                changes.edits().replace(printout.span(each.start(), each.end()), "${i18n.lang}"));
  }

  private void construct(Construct construct) {
    Tag tag = construct.tag();
    if (tag == null || construct.span().start() != tag.start() || !TagTexts.mayHaveTexts(tag)) {
      return;
    }
    TagTexts texts = new TagTexts(documents, tag, changes);
    texts.takeAttributes();
    if (construct.isWholeTag() && tag.close() != null) {
      texts.takeBody(this::document);
    }
  }

  private void attribute(Printout printout, StartTag tag, HtmlAttribute attribute) {
    boolean bare = attribute.quote() == ' ';
    if (bare && attribute.value().contains("\"")) {
      return;
    }
    char quote = bare ? '"' : attribute.quote();
    Span value = new Span(attribute.start(), attribute.end());
    // A URL's escapes would have to be decoded before its script is read.
    boolean isScript =
        Scripts.isScriptAttribute(
            attribute.name(), attribute.value().contains("%") ? "" : attribute.value());
    boolean taken =
        isScript
            ? Dialogs.take(printout, value, TextContext.HANDLER, quote, changes)
            : tag.shows(attribute) && shownAttribute(printout, tag, attribute, quote);
    if (taken && bare) {
      Span typed = printout.span(value.start(), value.end());
      changes.edits().insert(typed.start(), "\"");
      changes.edits().insert(typed.end(), "\"");
    }
  }

  private boolean shownAttribute(
      Printout printout, StartTag tag, HtmlAttribute attribute, char quote) {
    boolean taken = false;
    List<Token> tokens = printout.tokens(attribute.start(), attribute.end(), TextContext.ATTRIBUTE);
    for (Sentence sentence : changes.wholeSentences(printout, tokens)) {
      if (tag.submits(attribute)) {
        changes.note(printout, sentence, Reason.NAMED_BUTTON);
      } else if (tag.isReadByScript(attribute)) {
        changes.note(printout, sentence, Reason.COMPARED);
      } else if (tag.mayBeMarker(attribute, printout.text())) {
        changes.note(printout, sentence, Reason.MARKER);
      } else if (!isCompared(printout, sentence, attribute.name().equals("value"))) {
        taken |= changes.take(printout, sentence, TextContext.ATTRIBUTE, quote);
      }
    }
    return taken;
  }

  /** Notes it if so. */
  private boolean isCompared(Printout printout, Sentence sentence, boolean asValue) {
    boolean compared = documents.makes(new Comparison(sentence.wording(), asValue), changes.page());
    if (compared) {
      changes.note(printout, sentence, Reason.COMPARED);
    }
    return compared;
  }

  /** Notes the prose in a page's Java and EL, none of which is taken. */
  static void noteProseInCode(Changes changes) {
    Page page = changes.page();
    for (Span code : Stream.concat(page.code().stream(), page.expressions().stream()).toList()) {
      for (Literal literal : Literals.literals(page.text(), code)) {
        if (literal.isProse()) {
          changes.note(literal.start(), Reason.PROSE_IN_CODE, literal.typed());
        }
      }
    }
  }
}
