package org.jspi18n.tools.exchange.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.exchange.unit.Unit;

/** A kind of translator's file. */
public enum ExchangeFormat {
  XLIFF("xlf|xliff|sdlxliff|mqxliff|mxliff"),
  PO("po"),
  SHEET("xlsx");

  private final String extensions;

  ExchangeFormat(String extensions) {
    this.extensions = extensions;
  }

  /**
   * The one that a file's extension names.
   *
   * @throws IOException if it names none
   */
  public static ExchangeFormat of(Path file) throws IOException {
    for (ExchangeFormat format : values()) {
      if (file.toString().matches("(?is).*\\.(" + format.extensions + ")")) {
        return format;
      }
    }
    throw new IOException(
        file + " must end in .xlf for XLIFF, .po for gettext, or .xlsx for a spreadsheet");
  }

  /** Why a unit cannot be put in such a file; null if it can. */
  public @Nullable String obstacleTo(Unit unit) {
    Stream<String> texts =
        Stream.concat(
            Stream.of(unit.id()),
            unit.forms().stream().flatMap(form -> Stream.of(form.source(), form.translation())));
    return texts
        .map(
            text ->
                !text.codePoints().allMatch(XliffWriter::isXml)
                    ? "it holds a control character"
                    : this == SHEET && text.length() > SheetWriter.LONGEST_CELL
                        ? "it is too long for a cell"
                        : null)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The bytes of a file. */
  public byte[] write(Handout handout) throws IOException {
    return switch (this) {
      case XLIFF -> new XliffWriter(handout).write().getBytes(StandardCharsets.UTF_8);
      case PO -> new PoWriter(handout).write().getBytes(StandardCharsets.UTF_8);
      case SHEET -> new SheetWriter(handout).write();
    };
  }

  /**
   * What a file holds.
   *
   * @throws IOException naming the file, the line and the cause, if it cannot be read
   */
  public List<Returned> read(ReturnedFile file) throws IOException {
    return switch (this) {
      case XLIFF -> new XliffReader(file).read();
      case PO -> new PoReader(file).read();
      case SHEET -> new SheetReader(file).read();
    };
  }
}
