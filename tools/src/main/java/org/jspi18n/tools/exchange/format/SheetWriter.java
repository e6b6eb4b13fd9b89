package org.jspi18n.tools.exchange.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.text.Place;

/** Writes a spreadsheet with a row for each sentence. */
final class SheetWriter {
  static final int LONGEST_CELL = 32_767;

  private static final int LINE_HEIGHT = 15;
  private static final int HIGHEST_ROW = 409;
  private static final int TRANSLATION = 2;
  private static final List<Integer> WIDTHS = List.of(34, 46, 46, 11, 36, 36, 36, 40, 34);

  private final Handout handout;

  SheetWriter(Handout handout) {
    this.handout = handout;
  }

  byte[] write() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "jsp-i18n", null)) {
      Worksheet sheet = book.newWorksheet(handout.to().tag().replaceFirst("(?<=.{31}).*", ""));
      put(
          sheet,
          0,
          List.of(
              "Term",
              "Source (" + handout.from() + ")",
              "Translation (" + handout.to() + ")",
              "Status",
              "Notes",
              "Old translation or suggestion",
              "Old source",
              "Where",
              "Stamp (do not change)"));
      int row = 0;
      for (Unit unit : handout.units()) {
        for (Form form : unit.forms()) {
          put(sheet, ++row, cellsOf(unit, form));
        }
      }
      layOut(sheet, row);
    }
    return bytes.toByteArray();
  }

  /** A sheet has no states, so what still needs work stands beside an empty translation. */
  private List<String> cellsOf(Unit unit, Form form) {
    boolean done = !unit.needsReview() && !form.translation().isEmpty();
    return List.of(
        unit.id() + form.suffix(),
        form.source(),
        done ? form.translation() : "",
        done
            ? "translated"
            : form.translation().isEmpty()
                ? "missing"
                : unit.status() == Unit.Status.OUTDATED ? "outdated" : "draft",
        String.join("\n", handout.notesOn(unit, List.of(form))),
        done || form.translation().isEmpty()
            ? handout.suggestionFor(unit, form)
            : form.translation(),
        form.oldSource(),
        unit.places().stream().map(Place::toString).collect(Collectors.joining("\n")),
        unit.stamp().toString());
  }

  private static void put(Worksheet sheet, int row, List<String> cells) {
    // LibreOffice would not fit the rows itself. A translation needs more room than its source.
    int lines = linesOf(cells.get(TRANSLATION - 1), WIDTHS.get(TRANSLATION) * 3 / 4);
    for (int column = 0; column < cells.size(); column++) {
      lines = Math.max(lines, linesOf(cells.get(column), WIDTHS.get(column)));
      if (!cells.get(column).isEmpty()) {
        // Excel reads _x000D_ as a character's code.
        String text =
            cells
                .get(column)
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")
                .replace("\r", "_x000D_");
        sheet.value(row, column, StringUtils.abbreviate(text, LONGEST_CELL));
      }
    }
    sheet.rowHeight(row, Math.min(HIGHEST_ROW, lines * LINE_HEIGHT + 3));
  }

  /** Chinese and Japanese characters are twice as wide as letters. */
  private static int linesOf(String text, int width) {
    return text.lines()
        .mapToInt(line -> line.chars().map(c -> c < 0x2e80 ? 1 : 2).sum() / width + 1)
        .sum();
  }

  /**
   * The format {@code @} keeps what is typed as text, also if it looks like a formula or a date.
   */
  private void layOut(Worksheet sheet, int lastRow) {
    int last = WIDTHS.size() - 1;
    for (int column = 0; column <= last; column++) {
      sheet.width(column, WIDTHS.get(column));
      StyleSetter style =
          sheet
              .range(1, column, Math.max(1, lastRow), column)
              .style()
              .format("@")
              .wrapText(true)
              .verticalAlignment("top");
      if (column == TRANSLATION) {
        style.fillColor("FFFFFBE6").borderStyle("thin").borderColor("FFD9D9D9");
        style.horizontalAlignment(
            Languages.direction(handout.to()).equals("rtl") ? "right" : "left");
      } else if (column != TRANSLATION - 1) {
        style.fontColor("FF595959");
      }
      style.set();
    }
    sheet
        .range(0, 0, 0, last)
        .style()
        .format("@")
        .bold()
        .fillColor("FFDDE6F0")
        .wrapText(true)
        .set();
    sheet.freezePane(0, 1);
    // The filter's range takes in the stamps, so that they move with their rows in a sort.
    sheet.setAutoFilter(0, 0, lastRow, last);
  }
}
