package org.jspi18n.tools.exchange.format;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
  private static final int LOWEST_HEADER = 100;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /**
   * Where a sheet's columns are.
   *
   * @param source -1 if it has none
   */
  private record Header(int term, int source, int translation, @Nullable Language language) {}

  /** The rows below a sheet's header, and the first stamp among them. */
  private record Table(String name, Row header, List<Row> rows, @Nullable Stamp stamp) {}

  private final ReturnedFile file;
  private final List<Returned> entries = new ArrayList<>();

  SheetReader(ReturnedFile file) {
    this.file = file;
  }

  List<Returned> read() throws IOException {
    file.check();
    file.checkSize(unzippedSize());
    List<Table> tables = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet : book.getSheets().toList()) {
        Stream.ofNullable(tableIn(sheet)).forEach(tables::add);
      }
    } catch (IOException | RuntimeException damaged) {
      throw notASheet(damaged);
    }
    if (tables.isEmpty()) {
      throw file.unreadable(0, "no sheet has a header with the columns Term and Translation");
    }
    // Beside a sheet that was exported, another is a glossary or notes.
    boolean exported = tables.stream().anyMatch(table -> table.stamp() != null);
    for (Table table : tables) {
      if (exported && table.stamp() == null) {
        file.guesses()
            .accept(
                file.path()
                    + ": the sheet "
                    + table.name()
                    + " is not read, since it has no stamps");
      } else {
        read(table);
      }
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

  /** Null if it has no header. A title may look like one, so the likeliest row is taken. */
  private static @Nullable Table tableIn(Sheet sheet) throws IOException {
    List<Row> rows = sheet.read();
    Comparator<Row> likeness =
        Comparator.comparing(
            row ->
                Stream.of("Term", "Source", "Translation")
                    .flatMap(word -> columnsOf(word, row))
                    .mapToInt(column -> isBare(titleAt(column, row)) ? 2 : 1)
                    .sum());
    Row header =
        rows.stream()
            .limit(LOWEST_HEADER)
            .filter(
                row ->
                    columnsOf("Term", row).findAny().isPresent()
                        && columnsOf("Translation", row).findAny().isPresent())
            .max(likeness)
            .orElse(null);
    if (header == null) {
      return null;
    }
    Stamp stamp =
        rows.stream().map(SheetReader::stampIn).filter(Objects::nonNull).findFirst().orElse(null);
    return new Table(
        sheet.getName(), header, rows.subList(rows.indexOf(header) + 1, rows.size()), stamp);
  }

  private void read(Table table) {
    Row titles = table.header();
    Language sent = table.stamp() == null ? null : table.stamp().language();
    Function<Integer, Optional<Language>> named =
        column -> Optional.ofNullable(languageOf(titleAt(column, titles)));
    int translation =
        columnsOf("Translation", titles)
            .max(
                Comparator.comparing(
                        (Integer column) ->
                            named
                                .apply(column)
                                .filter(each -> each.equals(file.language()))
                                .isPresent())
                    .thenComparing(
                        column ->
                            named.apply(column).filter(each -> each.equals(sent)).isPresent()))
            .orElseThrow();
    columnsOf("Translation", titles)
        .filter(column -> column != translation)
        .forEach(
            column ->
                file.guesses()
                    .accept(
                        "%s: the column \"%s\" is read, and \"%s\" is not"
                            .formatted(
                                file.path(),
                                titleAt(translation, titles),
                                titleAt(column, titles))));
    Header header =
        new Header(
            columnsOf("Term", titles).findFirst().orElseThrow(),
            columnsOf("Source", titles).findFirst().orElse(-1),
            translation,
            named.apply(translation).orElse(null));
    table.rows().forEach(row -> add(row, header));
  }

  /** Those whose title starts with a word. "Term" and "Source (en)" come before "Terminology". */
  private static Stream<Integer> columnsOf(String word, Row row) {
    return IntStream.range(0, row.getCellCount())
        .boxed()
        .filter(column -> titleAt(column, row).regionMatches(true, 0, word, 0, word.length()))
        .sorted(Comparator.comparing(column -> !isBare(titleAt(column, row))));
  }

  private static boolean isBare(String title) {
    return title.matches("(?i)(term|source|translation)( *\\(.*\\))?");
  }

  private static String titleAt(int column, Row row) {
    return textAt(column, row).strip();
  }

  private static @Nullable Stamp stampIn(Row row) {
    return IntStream.range(0, row.getCellCount())
        .mapToObj(column -> Stamp.in(textAt(column, row)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Language languageOf(String title) {
    Matcher named = NAMED_LANGUAGE.matcher(title.strip());
    return named.matches() ? Language.parse(named.group(1)) : null;
  }

  private void add(Row row, Header header) {
    String translation = textAt(header.translation(), row);
    entries.add(
        new Returned(
            textAt(header.term(), row),
            textAt(header.source(), row),
            translation,
            true,
            header.language(),
            stampIn(row),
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
