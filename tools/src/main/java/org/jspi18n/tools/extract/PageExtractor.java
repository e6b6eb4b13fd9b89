package org.jspi18n.tools.extract;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.extract.code.Comparison;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.flow.Fate;
import org.jspi18n.tools.extract.flow.StringFlow;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.StartTag;
import org.jspi18n.tools.extract.html.StartTag.HtmlAttribute;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.extract.sentence.Sentences;
import org.jspi18n.tools.page.Scripts;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Span;

/** Goes through the places of one page where texts stand, and takes each that it may. */
record PageExtractor(Documents documents, Changes changes) {

  void extract() {
    Document document = documents.documentOf(changes.page());
    document(document);
    new PrintedTexts(documents, changes).take(document);
  }

  private void document(Document document) {
    Printout printout = document.printout();
    OptionValues options = new OptionValues(document, changes.edits());
    ProgramNames names = ProgramNames.in(document);
    Set<Integer> shown = document.shownConstructs().keySet();
    for (List<Token> flow : document.flows()) {
      BitSet inSentences = new BitSet();
      for (Sentence sentence : changes.wholeSentences(printout, flow)) {
        inSentences.set(sentence.start(), sentence.end());
        if (names.include(sentence)) {
          changes.note(printout, sentence, Reason.NAME);
        } else if (!options.canKeepValueOf(sentence)) {
          changes.note(printout, sentence, Reason.OPTION_WITHOUT_VALUE);
        } else if (!isCompared(printout, sentence, false)
            && changes.take(printout, sentence, TextContext.TEXT, ' ')) {
          options.keepValueOf(sentence);
        }
      }
      for (int i = 0; i < flow.size(); i++) {
        Construct construct = printout.constructOf(flow.get(i));
        if (construct != null) {
          boolean inSentence =
              construct.role() == Role.VALUE
                  && (inSentences.get(flow.get(i).start()) || !Sentences.standsAlone(flow, i));
          construct(construct, !inSentence && shown.contains(construct.span().start()));
        }
      }
    }

    for (StartTag tag : document.tags()) {
      tag.attributes().forEach(attribute -> attribute(printout, tag, attribute));
      if (tag.name().equals("html")) {
        followLanguage(printout, tag);
      }
    }
    for (Span script : document.scripts()) {
      Dialogs.take(printout, script, TextContext.SCRIPT, ' ', changes);
    }
  }

  /** A translated page that still said {@code lang="en"} would be read aloud as English. */
  private void followLanguage(Printout printout, StartTag html) {
    for (HtmlAttribute attribute : html.attributes()) {
      Language said =
          attribute.name().matches("(xml:)?lang") ? Language.parse(attribute.value()) : null;
      boolean isDirection =
          attribute.name().equals("dir") && attribute.value().matches("(?i)ltr|rtl");
      if (said != null || isDirection) {
        Span value = printout.span(attribute.start(), attribute.end());
        if (printout.settings().hasI18n()) {
          changes.edits().replace(value, isDirection ? "${i18n.dir}" : "${i18n.lang}");
        } else {
          changes.note(value.start(), Reason.NO_EL, attribute.name() + "=" + attribute.value());
        }
      }
    }
  }

  /** What it prints is alone if people read it, and no sentence goes on around it. */
  private void construct(Construct construct, boolean alone) {
    Tag tag = construct.tag();
    if (tag == null && alone) {
      new ElTexts(documents, changes).take(construct.span(), Fate.RAW);
    }
    if (tag == null || construct.span().start() != tag.start()) {
      return;
    }
    if (construct.isWholeTag()) {
      tag.children().stream()
          .filter(StringFlow::isParameter)
          .forEach(param -> new TagTexts(documents, param, changes).takeAttributes());
    }
    if (!TagTexts.mayHaveTexts(tag)) {
      return;
    }
    TagTexts texts = new TagTexts(documents, tag, changes);
    texts.takeAttributes();
    if (alone) {
      texts.takeFromEl();
    }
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
    if (tokens.size() == 1 && !tag.submits(attribute) && !tag.isReadByScript(attribute)) {
      printout.constructs(attribute.start(), attribute.end()).stream()
          .filter(el -> el.tag() == null)
          .forEach(el -> new ElTexts(documents, changes).take(el.span(), Fate.RAW));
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
}
