package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** Chooses the label that prints what a message tag of one library prints. */
final class MessageConverter {
  private final Application application;
  private final TagLibrary library;
  private final Dictionaries dictionaries;
  private final Trial trial;

  MessageConverter(Application application, TagLibrary library, Dictionaries dictionaries) {
    this.application = application;
    this.library = library;
    this.dictionaries = dictionaries;
    this.trial = new Trial(application, library, dictionaries);
  }

  Conversion convert(Page page, Tag tag) throws Unsafe {
    checkForm(page, tag);
    Message message = library.read(page, tag);
    checkBody(message);
    Label label = labelFor(message, true);
    Trial.Result result = trial.of(label);
    if (result.difference() != null && label.params().stream().anyMatch(Param::wasEscaped)) {
      // Inside a tag of the text, a label does more to a value than c:out did.
      label = labelFor(message, false);
      result = trial.of(label);
    }
    check(label, result);
    return new Conversion(
        library.framework(),
        message,
        LabelWriter.write(label, library, application),
        notesOn(label, result),
        result.texts(),
        result.repairs(),
        result.texts().isEmpty() && !dictionaries.areComplete(message.bundles(), library));
  }

  private void checkForm(Page page, Tag tag) throws Unsafe {
    Span fault = page.fault();
    if (fault != null) {
      throw new Unsafe(
          "the tag at line "
              + page.file().lineOf(fault.start())
              + " is malformed or has no partner");
    }
    for (Attribute attribute : tag.attributes()) {
      if (!library.attributes().contains(attribute.name())) {
        throw new Unsafe("it has the attribute " + attribute.name());
      }
    }
  }

  private void checkBody(Message message) throws Unsafe {
    if (library.printsBody() && message.hasText()) {
      throw new Unsafe("it prints the text in its body, and a label would not");
    }
    if (!message.hasOnlyArguments()
        && message.arguments().stream().map(argument -> argument.tag() == null).distinct().count()
            > 1) {
      throw new Unsafe("it has arguments both in an attribute and among other things in its body");
    }
    if (application.ignoresEl(message.page())
        && Stream.concat(
                Stream.of(message.key()), message.arguments().stream().map(Argument::value))
            .anyMatch(value -> value != null && value.text().contains("${"))) {
      throw new Unsafe("a label would need EL, which the container ignores on this page");
    }
  }

  private void check(Label label, Trial.Result result) throws Unsafe {
    Message message = label.message();
    if (result.difference() != null) {
      throw new Unsafe(result.difference());
    }
    if (message.hasText() && !result.alwaysFound()) {
      throw new Unsafe("its key may be missing, and a label would then print the text in its body");
    }
    if (message.escaping().html()
        && result.texts().stream().anyMatch(Text::isBeyondLatin1)
        && !application.charsetOf(message.page()).matches("(?i)UTF.*")
        && application.isServedAlone(message.page())) {
      throw new Unsafe(
          "it prints entities for letters that the page's charset may lack, and a label would not; declare the page as UTF-8");
    }
    if (!result.repairs().isEmpty() && application.isInQuotes(message.page(), message.tag())) {
      throw new Unsafe(
          "a label would print an apostrophe that it drops from the text at "
              + result.repairs().iterator().next().place()
              + ", which may end the string around it");
    }
  }

  private Label labelFor(Message message, boolean takeOverEscaping) throws Unsafe {
    Page page = message.page();
    Label.Output output = Label.Output.HTML;
    List<Param> params = new ArrayList<>();
    boolean escapes = !message.escaping().equals(Message.Escaping.NONE);
    for (Argument argument : escapes ? List.<Argument>of() : message.arguments()) {
      params.add(Param.inHtml(argument, page, application.variablesOf(page)));
    }
    boolean captured = application.isCaptured(message.tag());
    if (escapes || (captured && params.stream().anyMatch(Param::isComputedValue))) {
      output = plainOutput(message);
      params.clear();
      for (Argument argument : message.arguments()) {
        params.add(Param.inPlainText(argument, page));
      }
    }
    List<Param> shortest =
        takeOverEscaping && !captured
            ? params.stream().map(param -> param.withoutOwnEscaping(page)).toList()
            : params;
    boolean inAttributes =
        message.hasOnlyArguments()
            && shortest.stream()
                .noneMatch(
                    param -> param.form() == Param.Form.BODY && param.argument().tag() != null);
    Label.Source source = dictionaries.sourceOf(message, library);
    return new Label(
        message,
        message.key().prefixed(source.qualifier(), page),
        source,
        output,
        inAttributes ? shortest : params,
        inAttributes,
        defaultBody(message, output));
  }

  /** For a tag that escapes its output, or whose output the page may escape later. */
  private Label.Output plainOutput(Message message) throws Unsafe {
    Message.Escaping escaping = message.escaping();
    if (escaping.html() && !escaping.javaScript()) {
      return new Label.Output(true, "");
    }
    if (escaping.html()
        && (message.defaultText() != null
            || message.arguments().stream()
                .map(Argument::value)
                .anyMatch(value -> value == null || value.isComputed()))) {
      throw new Unsafe("it escapes for HTML and then for JavaScript, and a label does only one");
    }
    List<Text> texts = trial.textsOf(message);
    boolean mayHaveMarkup =
        texts.isEmpty()
            || message.key().isComputed()
            || texts.stream()
                .anyMatch(text -> text.source().contains("<") || text.source().contains("&"));
    return new Label.Output(mayHaveMarkup, escaping.javaScript() ? "js" : "none");
  }

  /** A label's body is HTML, so it is escaped where the label's output is plain text. */
  private String defaultBody(Message message, Label.Output output) throws Unsafe {
    Value text = message.defaultText();
    if (text == null) {
      return "";
    }
    Page page = message.page();
    if (text.text().isBlank()) {
      throw new Unsafe("its default text is empty, and a label takes an empty body for none");
    }
    if (output.isHtml() || !text.isComputed()) {
      return (output.isHtml() ? text : Value.of(Value.escapeHtml(text.text()), page))
          .asBody(page, application.trimsWhitespace(page));
    }
    String core = application.prefixOf(page, Taglib.CORE);
    if (core == null) {
      throw new Unsafe("its default text is computed, and the page has no c:out to escape it with");
    }
    return "<" + core + ":out value=" + text.quoted() + "/>";
  }

  private static List<Note> notesOn(Label label, Trial.Result result) {
    List<String> differences = new ArrayList<>(result.remarks());
    if (!result.alwaysFound()) {
      differenceInDefault(label).ifPresent(differences::add);
    }
    List<Note> notes = new ArrayList<>();
    differences.forEach(each -> notes.add(Note.on(label.message(), Note.Kind.DIFFERS, each)));
    label.params().forEach(param -> notes.addAll(notesOn(label, param)));
    return notes;
  }

  private static Optional<String> differenceInDefault(Label label) {
    Value text = label.message().defaultText();
    if (text == null || text.text().equals(label.message().key().text())) {
      return Optional.empty();
    }
    if (text.isComputed()) {
      return Optional.of(
          "if the key is missing and "
              + text.text()
              + " is empty, the label prints the mark of a missing term");
    }
    boolean mayFormat =
        text.text().contains("{")
            && label.params().stream()
                .anyMatch(
                    param -> Sample.of(param).mayBeNumber() && Sample.of(param).literal() == null);
    return Optional.of("a number or a date in its default text is no longer formatted")
        .filter(difference -> mayFormat);
  }

  private static List<Note> notesOn(Label label, Param param) {
    Message message = label.message();
    List<Note> notes = new ArrayList<>();
    boolean raw = param.form() == Param.Form.BODY || label.output().escape().equals("none");
    if (raw || label.output().isHtml()) {
      int position =
          Objects.requireNonNullElse(param.argument().tag(), message.tag()).open().start();
      param
          .unescapedCode()
          .forEach(
              code ->
                  notes.add(
                      new Note(
                          raw ? Note.Kind.STILL_RAW : Note.Kind.NOW_ESCAPED,
                          message.page(),
                          position,
                          code)));
    }
    Value original = param.argument().value();
    Argument.Type type = param.argument().type();
    if (original != null
        && original.isComputed()
        && (type == Argument.Type.LIST || type == Argument.Type.PIECE)) {
      notes.add(Note.on(message, Note.Kind.NOT_CUT, original.text()));
    }
    return notes;
  }
}
