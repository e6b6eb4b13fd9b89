package org.jspi18n.tools.exchange.format;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.plural.TargetKeys;
import org.jspi18n.tools.exchange.unit.Unit;

/** Writes gettext's PO. */
final class PoWriter {
  private final Handout handout;
  private final List<String> categories;
  private final StringBuilder po = new StringBuilder();

  PoWriter(Handout handout) {
    this.handout = handout;
    this.categories = new TargetKeys(handout.to()).categories();
  }

  String write() {
    field("msgid", "");
    field(
        "msgstr",
        """
        Project-Id-Version: webapp
        PO-Revision-Date:\s
        Last-Translator:\s
        Language-Team:\s
        Language: %s
        MIME-Version: 1.0
        Content-Type: text/plain; charset=UTF-8
        Content-Transfer-Encoding: 8bit
        Plural-Forms: nplurals=%s; plural=(%s);
        X-Source-Language: %s
        """
            .formatted(
                handout.to().tag().replace('-', '_'),
                categories.size(),
                PluralFormula.of(handout.to(), categories),
                handout.from().tag().replace('-', '_')));
    handout.units().forEach(this::add);
    return po.toString();
  }

  /** The forms that the formula chooses among share an entry. Any other has one of its own. */
  private void add(Unit unit) {
    Map<String, List<Form>> plurals =
        unit.forms().stream()
            .filter(this::isInFormula)
            .collect(Collectors.groupingBy(PoWriter::outerSuffixOf));
    plurals.values().removeIf(forms -> forms.size() < categories.size());
    for (Form form : unit.forms()) {
      List<Form> plural = form.isCategory() ? plurals.get(outerSuffixOf(form)) : null;
      if (plural != null && plural.get(0).equals(form)) {
        add(unit, outerSuffixOf(form), plural, true);
      } else if (plural == null || !(isInFormula(form) || form.translation().isEmpty())) {
        add(unit, form.suffix(), List.of(form), false);
      }
    }
  }

  private boolean isInFormula(Form form) {
    return form.isCategory() && categories.contains(form.key());
  }

  private static String outerSuffixOf(Form form) {
    return Form.suffixOf(form.path().subList(0, form.path().size() - 1));
  }

  private void add(Unit unit, String suffix, List<Form> forms, boolean plural) {
    Form first = forms.get(0);
    Form last = forms.get(forms.size() - 1);
    po.append('\n');
    handout.notesOn(unit, forms).forEach(note -> comment("#.", note));
    comment("#.", unit.stamp().toString());
    unit.places().forEach(place -> comment("#:", place.toString()));
    List<String> texts =
        forms.stream()
            .map(
                form ->
                    form.translation().isEmpty()
                        ? handout.suggestionFor(unit, form)
                        : form.translation())
            .toList();
    if (texts.stream().anyMatch(text -> !text.isEmpty())
        && (unit.needsReview()
            || handout.twins().containsKey(unit)
            || texts.stream().anyMatch(text -> !breaksLinesAs(text, first.source())))) {
      po.append("#, fuzzy\n");
    }
    if (!first.oldSource().isEmpty()) {
      po.append("#| msgid " + quote(first.oldSource()) + "\n");
      po.append(
          plural && !last.oldSource().isEmpty()
              ? "#| msgid_plural " + quote(last.oldSource()) + "\n"
              : "");
    }
    field("msgctxt", unit.id() + suffix);
    field("msgid", first.source());
    if (plural) {
      field("msgid_plural", last.source());
    }
    for (int i = 0; i < texts.size(); i++) {
      field(plural ? "msgstr[" + i + "]" : "msgstr", texts.get(i));
    }
  }

  /** gettext refuses a finished translation that differs from its source in this. */
  private static boolean breaksLinesAs(String text, String source) {
    return text.startsWith("\n") == source.startsWith("\n")
        && text.endsWith("\n") == source.endsWith("\n");
  }

  private void comment(String mark, String text) {
    po.append(mark).append(' ').append(text.replaceAll("[\\p{Cc}]", " ")).append('\n');
  }

  private void field(String keyword, String text) {
    String[] lines = text.split("(?<=\n)(?!\\z)", -1);
    po.append(keyword).append(lines.length > 1 ? " \"\"\n" : " ");
    Stream.of(lines).forEach(line -> po.append(quote(line)).append('\n'));
  }

  private static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + '"';
  }
}
