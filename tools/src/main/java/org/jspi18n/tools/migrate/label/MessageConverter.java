package org.jspi18n.tools.migrate.label;

import java.util.stream.Stream;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.Conversion;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Span;

/** Converts one library's message tags: reads each, chooses a label, tries it, and writes it. */
public final class MessageConverter {
  private final Application application;
  private final TagLibrary library;
  private final Dictionaries dictionaries;
  private final Trial trial;
  private final LabelChooser chooser;

  public MessageConverter(Application application, TagLibrary library, Dictionaries dictionaries) {
    this.application = application;
    this.library = library;
    this.dictionaries = dictionaries;
    this.trial = new Trial(application, library, dictionaries);
    this.chooser = new LabelChooser(application, library, dictionaries, trial);
  }

  public Conversion convert(Page page, Tag tag) throws UnsafeException {
    checkForm(page, tag);
    OldMessage message = library.read(page, tag);
    checkBody(message);
    Label label = chooser.labelFor(message, true);
    Trial.Result result = trial.of(label);
    if (result.difference() != null && label.params().stream().anyMatch(Param::wasEscaped)) {
      // Inside a tag of the text, a label does more to a value than c:out did.
      label = chooser.labelFor(message, false);
      result = trial.of(label);
    }
    check(label, result);
    return new Conversion(
        library.framework(),
        message,
        LabelWriter.write(label, library, application),
        LabelNotes.on(label, result, application),
        result.texts(),
        result.repairs(),
        result.texts().isEmpty() && !dictionaries.areComplete(message.bundles(), library));
  }

  private void checkForm(Page page, Tag tag) throws UnsafeException {
    Span fault = page.fault();
    if (fault != null) {
      throw new UnsafeException(
          "the tag at line "
              + page.file().lineOf(fault.start())
              + " is malformed or has no partner");
    }
    for (Attribute attribute : tag.attributes()) {
      if (!library.attributes().contains(attribute.name())) {
        throw new UnsafeException("it has the attribute " + attribute.name());
      }
    }
  }

  private void checkBody(OldMessage message) throws UnsafeException {
    if (library.printsBody() && message.hasText()) {
      throw new UnsafeException("it prints the text in its body, and a label would not");
    }
    if (!message.hasOnlyArguments()
        && message.arguments().stream().map(argument -> argument.tag() == null).distinct().count()
            > 1) {
      throw new UnsafeException(
          "it has arguments both in an attribute and among other things in its body");
    }
    if (!application.settingsOf(message.page()).writesEl()
        && Stream.concat(
                Stream.of(message.key()), message.arguments().stream().map(Argument::value))
            .anyMatch(value -> value != null && value.text().contains("${"))) {
      throw new UnsafeException("a label would need EL, which the container ignores on this page");
    }
  }

  private void check(Label label, Trial.Result result) throws UnsafeException {
    OldMessage message = label.message();
    if (result.difference() != null) {
      throw new UnsafeException(result.difference());
    }
    if (message.hasText() && !result.alwaysFound()) {
      throw new UnsafeException(
          "its key may be missing, and a label would then print the text in its body");
    }

    if (!result.repairs().isEmpty() && application.isInQuotes(message.page(), message.tag())) {
      throw new UnsafeException(
          "a label would print an apostrophe that it drops from the text at "
              + result.repairs().iterator().next().place()
              + ", which may end the string around it");
    }
  }
}
