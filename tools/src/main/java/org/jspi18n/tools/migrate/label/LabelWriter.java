package org.jspi18n.tools.migrate.label;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.Span;

/** Writes the edits that turn an old tag into its label. What need not change stays as typed. */
final class LabelWriter {
  private final Label label;
  private final Page page;
  private final Tag tag;
  private final Value term;
  private final String prefix;
  private final boolean trimsWhitespace;
  private final Edits edits = new Edits();

  /** What the label gets beyond the old tag's own attributes and children. */
  private final StringBuilder attributes = new StringBuilder();

  private final StringBuilder children = new StringBuilder();

  private LabelWriter(Label label, @Nullable Attribute key, Application application) {
    this.term = key == null ? label.term() : label.term().quotedLike(Value.of(key));
    this.label = label;
    this.page = label.message().page();
    this.tag = label.message().tag();
    this.prefix = application.prefix();
    this.trimsWhitespace = application.settingsOf(page).trims();
  }

  static Edits write(Label label, TagLibrary library, Application application)
      throws UnsafeException {
    LabelWriter writer =
        new LabelWriter(
            label,
            label.message().tag().attribute(library.framework().keyAttribute()),
            application);
    writer.start(library.printsBody());
    writer.oldAttributes(library.framework().keyAttribute());
    for (int i = 0; i < label.params().size(); i++) {
      writer.param(i, label.params().get(i));
    }
    writer.end();
    return writer.edits;
  }

  private void start(boolean printsBody) {
    String scope = label.source().scope();
    String before =
        (printsBody ? spaceOfBody() : "")
            + (scope.isEmpty() ? "" : "<" + prefix + ":scope use=\"" + scope + "\">");
    edits.replace(new Span(tag.start(), afterName()), before + "<" + prefix + ":label");
  }

  /** One space for the white space that the old tag printed, unless there is some before it. */
  private String spaceOfBody() {
    int start = tag.start();
    boolean dropped = trimsWhitespace || label.message().betweenChildren().isEmpty();
    return dropped || (start > 0 && Character.isWhitespace(page.text().charAt(start - 1)))
        ? ""
        : " ";
  }

  private void oldAttributes(String keyAttribute) {
    if (!tag.has(keyAttribute)) {
      edits.insert(afterName(), " term=" + term.quoted());
    }
    for (Attribute attribute : tag.attributes()) {
      String name = attribute.name();
      if (name.equals(keyAttribute)) {
        String equalsSign =
            page.text()
                .substring(
                    attribute.span().start() + name.length(),
                    attribute.span().end() - attribute.typed().length() - 2);
        edits.replace(attribute.span(), "term" + equalsSign + term.quoted());
      } else if (!(tag.has("var") && (name.equals("var") || name.equals("scope")))) {
        int start = attribute.span().start();
        while (Character.isWhitespace(page.text().charAt(start - 1))) {
          start--;
        }
        edits.replace(new Span(start, attribute.span().end()), "");
      }
    }
  }

  private void param(int index, Param param) throws UnsafeException {
    Tag old = param.argument().tag();
    Value value = param.value();
    if (value != null && isAttribute(param)) {
      String name =
          param.form() == Param.Form.ARGS
              ? "args"
              : param.form().name().toLowerCase(Locale.ROOT) + index;
      attributes.append(" ").append(name).append("=").append(value.quotedLike(term).quoted());
      return;
    }
    // Params count for themselves only where no attribute comes between them.
    boolean numbered = label.params().stream().anyMatch(this::isAttribute);
    String start = "<" + prefix + ":param" + (numbered ? " name=\"" + index + "\"" : "");
    if (value == null) {
      Tag withBody = Objects.requireNonNull(old);
      Span close = withBody.close();
      edits.replace(withBody.open(), start + (close == null ? "/>" : ">"));
      Stream.ofNullable(close).forEach(span -> edits.replace(span, "</" + prefix + ":param>"));
      return;
    }
    String whole =
        switch (param.form()) {
          case BODY ->
              start
                  + (value.hasSpaceAround() ? " trim=\"false\">" : ">")
                  + value.asBody(page, trimsWhitespace)
                  + "</"
                  + prefix
                  + ":param>";
          case ARG -> start + " value=" + value.quoted() + "/>";
          case TEXT, ARGS ->
              throw new UnsafeException(
                  "a label cannot take " + value.text() + " as a string here");
        };
    if (old == null) {
      children.append(whole);
    } else {
      edits.replace(old.whole(), whole);
    }
  }

  private boolean isAttribute(Param param) {
    return param.form() != Param.Form.BODY
        && (param.argument().tag() == null || label.inAttributes());
  }

  private void end() {
    attributes.append(label.output().textMarkup() ? " markup=\"text\"" : "");
    attributes.append(
        label.output().escape().isEmpty() ? "" : " escape=\"" + label.output().escape() + "\"");
    children.append(label.defaultBody());
    int afterAttributes =
        tag.attributes().isEmpty()
            ? afterName()
            : tag.attributes().get(tag.attributes().size() - 1).span().end();
    String endTag = "</" + prefix + ":label>";
    String afterLabel = label.source().scope().isEmpty() ? "" : "</" + prefix + ":scope>";
    Span close = tag.close();
    if (close != null && !label.inAttributes()) {
      edits.replace(
          new Span(afterAttributes, label.message().body().start()), attributes + ">" + children);
      edits.replace(close, endTag + afterLabel);
    } else {
      Span rest = new Span(afterAttributes, tag.whole().end());
      String selfClosing = close == null ? rest.of(page.text()) : "/>";
      edits.replace(
          rest,
          attributes + (children.isEmpty() ? selfClosing : ">" + children + endTag) + afterLabel);
    }
  }

  private int afterName() {
    return tag.start() + 1 + tag.qualifiedName().length();
  }
}
