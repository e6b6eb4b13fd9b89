package org.jspi18n.tools.exchange.format;

import java.util.List;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.unit.Codes;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.text.Place;

/** Writes XLIFF 1.2, by its strict schema. */
final class XliffWriter {
  private final Handout handout;
  private final StringBuilder xml = new StringBuilder();

  XliffWriter(Handout handout) {
    this.handout = handout;
  }

  String write() {
    xml.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
          <file original="webapp" datatype="plaintext" source-language="%s" target-language="%s">
            <body>
        """
            .formatted(handout.from(), handout.to()));
    handout.units().forEach(unit -> unit.forms().forEach(form -> add(unit, form)));
    return xml.append("    </body>\n  </file>\n</xliff>\n").toString();
  }

  private void add(Unit unit, Form form) {
    String id =
        escape(unit.id() + form.suffix())
            .replace("\"", "&quot;")
            .replace("\n", "&#10;")
            .replace("\t", "&#9;");
    xml.append(
        "      <trans-unit id=\"" + id + "\" resname=\"" + id + "\" xml:space=\"preserve\">\n");
    line("<source>" + inline(unit.codes().in(form.source())) + "</source>");
    if (!form.translation().isEmpty()) {
      // Weblate would not show needs-review-translation as work to do.
      String state = unit.needsReview() ? "needs-adaptation" : "translated";
      line(
          "<target state=\""
              + state
              + "\">"
              + inline(form.translation(), unit, form)
              + "</target>");
    }
    for (Place place : unit.places()) {
      line(
          "<context-group purpose=\"location\">"
              + context("sourcefile", place.file())
              + context("linenumber", String.valueOf(place.line()))
              + "</context-group>");
    }
    line(
        "<context-group purpose=\"information\">"
            + context("x-stamp", unit.stamp().toString())
            + "</context-group>");
    handout.notesOn(unit, List.of(form)).forEach(note -> line("<note>" + escape(note) + "</note>"));
    if (!form.oldSource().isEmpty() && !form.translation().isEmpty()) {
      // Not every program shows an alt-trans.
      line("<note>The source has changed. It was: " + escape(form.oldSource()) + "</note>");
      alternative("previous-version", form.oldSource(), form.translation(), unit);
    }
    String suggestion = handout.suggestionFor(unit, form);
    if (!suggestion.isEmpty()) {
      alternative("proposal", form.source(), suggestion, unit);
    }
    xml.append("      </trans-unit>\n");
  }

  private void alternative(String type, String source, String target, Unit unit) {
    line(
        "<alt-trans alttranstype=\"%s\"><source>%s</source><target>%s</target></alt-trans>"
            .formatted(
                type, inline(unit.codes().in(source)), inline(unit.codes().in(target, source))));
  }

  private void line(String element) {
    xml.append("        ").append(element).append('\n');
  }

  private static String context(String type, String value) {
    return "<context context-type=\"" + type + "\">" + escape(value) + "</context>";
  }

  private static String inline(String translation, Unit unit, Form form) {
    return inline(unit.codes().in(translation, form.source()));
  }

  private static String inline(List<Codes.Code> pieces) {
    StringBuilder content = new StringBuilder();
    for (Codes.Code piece : pieces) {
      String element =
          switch (piece.kind()) {
            case WORDS -> "";
            case OPENING -> "bpt";
            case CLOSING -> "ept";
            default -> "ph";
          };
      String text = escape(piece.text());
      content.append(
          element.isEmpty()
              ? text
              : "<" + element + " id=\"" + piece.id() + "\">" + text + "</" + element + ">");
    }
    return content.toString();
  }

  static boolean isXml(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : Character.getType(c) != Character.SURROGATE && (c | 1) != 0xffff;
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                // A parser would turn it into a line feed.
                case '\r' -> escaped.append("&#13;");
                default -> escaped.appendCodePoint(isXml(c) ? c : ' ');
              }
            });
    return escaped.toString();
  }
}
