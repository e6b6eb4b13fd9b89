package org.jspi18n.tools.extract.label;

import java.util.ArrayList;
import java.util.List;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Printout.Enclosure;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.Phrase.Variable;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.Span;

/** Puts an {@code i18n:label} in the place of a sentence. What it keeps stays where it is. */
final class LabelEdit {
  private final Printout printout;
  private final Sentence sentence;

  private final Spaces spaces;
  private final String prefix;
  private final char quote;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Variable> children = new ArrayList<>();

  LabelEdit(
      Printout printout,
      Sentence sentence,
      Phrase message,
      TextContext place,
      String prefix,
      char quote)
      throws LeftException {
    this.printout = printout;
    this.sentence = sentence;

    this.spaces = new Spaces(printout);
    this.prefix = prefix;
    this.quote = quote;
    if ((message.hasSpaceAt(true) && spaces.touches(sentence.start() - 1))
        || (message.hasSpaceAt(false) && spaces.touches(sentence.end()))) {
      throw new LeftException(Reason.CUT);
    }
    LabelValues values = new LabelValues(printout, place);
    // Attributes are worked out before the body, so none may overtake code that stays in it. In a
    // JSP document they have no order among themselves either.
    boolean xml = printout.page().file().isXml();
    boolean mayBeAttribute = !xml || message.cases() == 1;
    for (Variable variable : message.variables()) {
      Token token = variable.token();
      String value = token.is(Role.VALUE) ? values.asAttribute(token) : null;
      if (value != null && mayBeAttribute) {
        attributes.append(' ').append(variable.name()).append('=').append(value);
        mayBeAttribute = !xml;
      } else {
        checkMovable(token);
        children.add(variable);
        mayBeAttribute &= !message.runsCode(token);
      }
    }
  }

  private void checkMovable(Token token) throws LeftException {
    boolean element = token.is(Role.ELEMENT);
    boolean custom = element && printout.tagOf(token.children().get(0)) != null;
    boolean movable =
        custom
            ? token.content().stream().noneMatch(each -> each.is(Role.SILENT))
            : printout.isSelfContained(element ? token.children().get(0) : token);
    if (!movable || (token.is(Role.OPEN, Role.CLOSE) && printout.page().file().isXml())) {
      throw new LeftException(Reason.CUT);
    }
  }

  /** Adds the edits. The options are the label's own attributes, each after a space. */
  void write(String options, Edits edits) {

    Span whole = printout.span(sentence.start(), sentence.end());
    StringBuilder glue = new StringBuilder(spaces.before(sentence.start()));
    glue.append("<" + prefix + ":label" + options + attributes + (children.isEmpty() ? "/>" : ">"));
    int position = whole.start();
    for (Variable child : children) {
      Token token = child.token();
      Span kept = printout.span(token.is(Role.ELEMENT) ? token.children().get(0) : token);
      replace(new Span(position, kept.start()), glue + startOf(child), edits);
      glue = new StringBuilder(endOf(child));
      position = kept.end();
    }
    glue.append(children.isEmpty() ? "" : "</" + prefix + ":label>");
    replace(new Span(position, whole.end()), glue + spaces.after(sentence.end()), edits);
  }

  private String startOf(Variable child) {
    if (child.name().isEmpty()) {
      return "";
    }
    String trim = spaces.matterAround(child.token()) ? " trim='false'" : "";
    return ("<" + prefix + ":param name='" + child.name() + "'" + trim + ">").replace('\'', quote);
  }

  /** An element's end tag moves up to its start tag, and what was inside it follows. */
  private String endOf(Variable child) {
    Token token = child.token();
    String end = child.name().isEmpty() ? "" : "</" + prefix + ":param>";
    if (!token.is(Role.ELEMENT)) {
      return end;
    }
    Span close = printout.span(token.children().get(token.children().size() - 1));
    Enclosure around = printout.enclosureAt(close.start());
    return "<"
        + prefix
        + ":content/>"
        + around.open()
        + close.of(printout.page().text())
        + around.close()
        + end;
  }

  /** A tag cannot stand in CDATA or {@code jsp:text}, so those are closed around it. */
  private void replace(Span span, String tags, Edits edits) {
    String source = printout.page().text();
    Enclosure before = printout.enclosureAt(span.start());
    Enclosure after = printout.enclosureAt(span.end());
    boolean atStart = source.startsWith(before.open(), span.start() - before.open().length());
    boolean atEnd = source.startsWith(after.close(), span.end());
    edits.replace(
        new Span(
            span.start() - (atStart ? before.open().length() : 0),
            span.end() + (atEnd ? after.close().length() : 0)),
        (atStart ? "" : before.close()) + tags + (atEnd ? "" : after.open()));
  }
}
