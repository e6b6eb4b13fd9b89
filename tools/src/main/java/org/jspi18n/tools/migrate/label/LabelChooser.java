package org.jspi18n.tools.migrate.label;

import java.util.ArrayList;
import java.util.List;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Taglib;

/** Chooses the shortest label that should print what a message prints. */
record LabelChooser(
    Application application, TagLibrary library, Dictionaries dictionaries, Trial trial) {
  /** With {@code takeOverEscaping}, the label escapes what c:out or fn:escapeXml did. */
  Label labelFor(OldMessage message, boolean takeOverEscaping) throws UnsafeException {
    Page page = message.page();
    Label.Output output = Label.Output.HTML;
    List<Param> params = new ArrayList<>();
    boolean escapes = !message.escaping().equals(OldMessage.Escaping.NONE);
    for (Argument argument : escapes ? List.<Argument>of() : message.arguments()) {
      params.add(Param.inHtml(argument, page, application.variablesOf(page)));
    }
    // In a mail, a CSV file or JSON, as in a stored text, HTML's escapes are wrong.
    boolean captured =
        application.isCaptured(message.tag()) || application.settingsOf(page).mayBeOutsideMarkup();
    if (escapes || (captured && params.stream().anyMatch(Param::isComputedValue))) {
      output = plainOutput(message);
      params.clear();
      for (Argument argument : message.arguments()) {
        params.add(Param.inPlainText(argument, page));
      }
    }
    List<Param> shortest =
        takeOverEscaping && !captured && application.settingsOf(page).writesEl()
            ? params.stream().map(param -> param.withoutOwnEscaping(page)).toList()
            : params;
    boolean inAttributes =
        message.hasOnlyArguments()
            && shortest.stream()
                .noneMatch(
                    param -> param.form() == Param.Form.BODY && param.argument().tag() != null);
    Label.Source files = dictionaries.sourceOf(message, library);
    boolean asksSpring = application.readsMessageSource(library.framework(), message.bundles());
    return new Label(
        message,
        asksSpring ? dictionaries.sourceThroughSpring(message) : files,
        files,
        output,
        inAttributes ? shortest : params,
        inAttributes,
        defaultBody(message, output));
  }

  /** For a tag that escapes its output, or whose output the page may escape later. */
  private Label.Output plainOutput(OldMessage message) throws UnsafeException {
    OldMessage.Escaping escaping = message.escaping();
    if (escaping.html() && !escaping.javaScript()) {
      return new Label.Output(true, "");
    }
    if (escaping.html()
        && (message.defaultText() != null
            || message.arguments().stream()
                .map(Argument::value)
                .anyMatch(value -> value == null || value.isComputed()))) {
      throw new UnsafeException(
          "it escapes for HTML and then for JavaScript, and a label does only one");
    }
    List<BundleText> texts = trial.textsOf(message);
    boolean mayHaveMarkup =
        texts.isEmpty()
            || message.key().isComputed()
            || texts.stream()
                .anyMatch(text -> text.source().contains("<") || text.source().contains("&"));
    return new Label.Output(mayHaveMarkup, escaping.javaScript() ? "js" : "none");
  }

  /** A label's body is HTML, so it is escaped where the label's output is plain text. */
  private String defaultBody(OldMessage message, Label.Output output) throws UnsafeException {
    Value text = message.defaultText();
    if (text == null) {
      return "";
    }
    Page page = message.page();
    if (text.text().isEmpty() || text.hasSpaceAround()) {
      throw new UnsafeException(
          "its default text is empty or has spaces around it, which a label's body would lose");
    }
    if (output.isHtml() || !text.isComputed()) {
      return (output.isHtml() ? text : Value.of(Value.escapeHtml(text.text()), page))
          .asBody(page, application.settingsOf(page).trims());
    }
    String core = application.prefixOf(page, Taglib.CORE);
    if (core == null) {
      throw new UnsafeException(
          "its default text is computed, and the page has no c:out to escape it with");
    }
    return "<" + core + ":out value=" + text.quoted() + "/>";
  }
}
