package org.jspi18n.tools.migrate.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.Note;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.Value;

/** Says where a label that passed its trial may still differ, because the page computes a value. */
final class LabelNotes {
  private LabelNotes() {}

  static List<Note> on(Label label, Trial.Result result, Application application) {
    List<String> differences = new ArrayList<>(result.remarks());
    if (!result.alwaysFound()) {
      differenceInDefault(label).ifPresent(differences::add);
    }
    OldMessage message = label.message();
    if (message.escaping().javaScript() && !application.isInScript(message.page(), message.tag())) {
      differences.add(
          "it is escaped for JavaScript outside a script. A label writes a space as \\u0020, which only a script or JSON reads");
    }
    for (int i = 0; i < label.params().size(); i++) {
      if (label.output().isHtml() && startsUrl(label.params().get(i), i, result)) {
        differences.add(
            "{"
                + i
                + "} starts a URL, which becomes about:invalid unless it is relative, http, https, mailto or tel");
      }
    }
    List<Note> notes = new ArrayList<>();
    differences.forEach(each -> notes.add(Note.on(label.message(), Note.Kind.DIFFERS, each)));
    label.params().forEach(param -> notes.addAll(on(label, param)));
    return notes;
  }

  private static boolean startsUrl(Param param, int index, Trial.Result result) {
    String url = "(?i)\\b(?:href|src|action)\\s*+=[\\s\"']*+\\{" + index + "}";
    Value value = param.value();
    return param.form() != Param.Form.BODY
        && value != null
        && value.isComputed()
        && value.literalParts().get(0).isEmpty()
        && result.texts().stream()
            .map(BundleText::source)
            .anyMatch(Pattern.compile(url).asPredicate());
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
    boolean mayBeNumber =
        label.params().stream()
            .map(Sample::of)
            .anyMatch(sample -> sample.mayBeNumber() && sample.literal() == null);
    return mayBeNumber && text.text().contains("{")
        ? Optional.of("a number or a date in its default text is no longer formatted")
        : Optional.empty();
  }

  private static List<Note> on(Label label, Param param) {
    OldMessage message = label.message();
    List<Note> notes = new ArrayList<>();
    boolean raw = param.form() == Param.Form.BODY || label.output().escape().equals("none");
    if (raw || label.output().isHtml()) {
      int position = Objects.requireNonNullElse(param.argument().tag(), message.tag()).start();
      Note.Kind kind = raw ? Note.Kind.STILL_RAW : Note.Kind.NOW_ESCAPED;
      param
          .unescapedCode()
          .forEach(code -> notes.add(new Note(kind, message.page(), position, code)));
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
