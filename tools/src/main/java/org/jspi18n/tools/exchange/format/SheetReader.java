package org.jspi18n.tools.exchange.format;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.unit.Stamp;

/** Reads each sheet of a spreadsheet that has the columns {@code Term} and {@code Translation}. */
final class SheetReader {
  private static final Pattern NAMED_LANGUAGE =
      Pattern.compile(".*\\(([a-zA-Z]{2,3}(?:[-_]\\w++)*+)\\)");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /**
   * Where a sheet's columns are.
   *
   * @param source -1 if it has none
   */
  private record Header(int term, int source, int translation, @Nullable Language language) {}

  private final ReturnedFile file;
  private final List<Returned> entries = new ArrayList<>();

  SheetReader(ReturnedFile file) {
    this.file = file;
  }

  List<Returned> read() throws IOException {
    file.check();
    file.checkSize(unzippedSize());
    boolean found = false;
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet : book.getSheets().toList()) {
        found |= read(sheet);
      }
    } catch (IOException | RuntimeException damaged) {
      throw notASheet(damaged);
    }
    if (!found) {
      throw file.unreadable(0, "no sheet has a header with the columns Term and Translation");
    }
    return entries;
  }

  /** Counted only up to the limit, since an archive's word for a size cannot be relied on. */
  private long unzippedSize() throws IOException {
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.path().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && size <= ReturnedFile.MOST_BYTES; read = in.read(buffer)) {
            size += read;
          }
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      throw notASheet(damaged);
    }
    return size;
  }

  private IOException notASheet(Exception cause) {
    return file.unreadable(
        0,
        "it cannot be read as a spreadsheet ("
            + cause.getMessage()
            + "); save it as .xlsx, with no password");
  }

  private boolean read(Sheet sheet) throws IOException {
    List<Header> headers = List.of();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        headers.forEach(header -> add(row, header));
        headers = headers.isEmpty() ? headersIn(row) : headers;
      }
    }
    return !headers.isEmpty();
  }

  /** One for each column that names a language; of several, only that of the language asked for. */
  private List<Header> headersIn(Row row) {
    int term = columnsOf("Term", row).findFirst().orElse(-1);
    int source = columnsOf("Source", row).findFirst().orElse(-1);
    List<Header> all =
        columnsOf("Translation", row)
            .filter(column -> term >= 0)
            .map(column -> new Header(term, source, column, languageOf(textAt(column, row))))
            .toList();
    List<Header> named =
        all.stream()
            .filter(
                header ->
                    header.language() != null
                        && (file.language() == null || header.language().equals(file.language())))
            .toList();
    return named.isEmpty() ? all.stream().limit(1).toList() : named;
  }

  /** Those whose title starts with a word. "Term" and "Source (en)" come before "Terminology". */
  private static Stream<Integer> columnsOf(String word, Row row) {
    Function<Integer, String> title = column -> textAt(column, row).strip();
    return IntStream.range(0, row.getCellCount())
        .boxed()
        .filter(column -> title.apply(column).regionMatches(true, 0, word, 0, word.length()))
        .sorted(
            Comparator.comparing(
                title.andThen(text -> languageOf(text) == null && text.length() > word.length())));
  }

  private static @Nullable Language languageOf(String title) {
    Matcher named = NAMED_LANGUAGE.matcher(title.strip());
    return named.matches() ? Language.parse(named.group(1)) : null;
  }

  private void add(Row row, Header header) {
    String translation = textAt(header.translation(), row);
    Stamp stamp =
        IntStream.range(0, row.getCellCount())
            .mapToObj(column -> Stamp.in(textAt(column, row)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    entries.add(
        new Returned(
            textAt(header.term(), row),
            textAt(header.source(), row),
            translation,
            true,
            header.language(),
            stamp,
            file.placeOf(row.getRowNum()),
            row.getOptionalCell(header.translation()).map(SheetReader::faultOf).orElse("")));
  }

  /** What was typed into such a cell can no longer be told. */
  private static String faultOf(Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String kind =
        switch (cell.getType()) {
          case FORMULA -> "a formula";
          case ERROR -> "an error";
          case BOOLEAN -> "a truth value";
          case NUMBER ->
              format.matches("(?i)|general|@|0") ? "" : "a number in the format " + format;
          default -> "";
        };
    return kind.isEmpty()
        ? ""
        : "is " + kind + " in cell " + cell.getAddress() + "; type it as text";
  }

  private static String textAt(int column, Row row) {
    Cell cell = column < 0 ? null : row.getOptionalCell(column).orElse(null);
    if (cell == null) {
      return "";
    }
    // A sheet keeps 0.1 as 0.10000000000000001.
    return cell.getType() == CellType.NUMBER && cell.getValue() != null
        ? plain(cell.asNumber().round(new MathContext(15)).stripTrailingZeros())
        : ESCAPE
            .matcher(cell.getText())
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static String plain(BigDecimal number) {
    return Math.abs(number.scale()) < 100 ? number.toPlainString() : number.toString();
  }
}
