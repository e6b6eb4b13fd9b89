package org.jspi18n.tools.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that the tools write and people commit: a first line with its format's version, and then
 * one JSON array to a line. The lines are sorted and each stands alone, so that branches merge.
 */
public final class RowFile {
  /**
   * A kind of such file.
   *
   * @param version the one that is written, and the newest that is read
   * @param legend a comment that tells a reader what the rows hold
   */
  public record Layout(String name, int version, String legend) {
    String firstLine() {
      return "# jsp-i18n " + name + ", format " + version;
    }
  }

  private static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();
  private static final Pattern FIRST_LINE =
      Pattern.compile("\ufeff?# jsp-i18n (\\w+), format (\\d{1,9})\\s*");
  private static final Pattern CONFLICT = Pattern.compile("([<=>|])\\1{6}");
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final Path path;
  private final Layout layout;
  private final String text;

  /**
   * Reads the file. One that is absent has no rows.
   *
   * @throws IOException naming the file, if it is of another kind or of a newer format
   */
  public RowFile(Path path, Layout layout) throws IOException {
    this.path = path;
    this.layout = layout;
    try {
      this.text = Files.exists(path) ? Files.readString(path) : "";
    } catch (CharacterCodingException notUtf8) {
      throw new IOException(path + " is not UTF-8, as a " + layout.name() + " must be", notUtf8);
    } catch (IOException unreadable) {
      throw new IOException(path + " cannot be read: " + unreadable.getMessage(), unreadable);
    }
    if (!text.isBlank()) {
      checkFirstLine(FIRST_LINE.matcher(text.lines().findFirst().orElseThrow()));
    }
  }

  private void checkFirstLine(Matcher first) throws IOException {
    if (!first.matches() || !first.group(1).equals(layout.name())) {
      throw new IOException(
          "%s:1: this is no %s, whose first line is \"%s\""
              .formatted(path, layout.name(), layout.firstLine()));
    }
    if (Integer.parseInt(first.group(2)) > layout.version()) {
      throw new IOException(
          "%s:1: this %s has format %s, and this release reads up to format %s. Use a newer jsp-i18n-tools."
              .formatted(path, layout.name(), first.group(2), layout.version()));
    }
  }

  /**
   * Hands each row to a reader, which says whether it has the right shape.
   *
   * @throws IOException naming the file and the line that has not
   */
  public void read(Predicate<JsonNode> reader) throws IOException {
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      if (++number == 1 || line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (CONFLICT.matcher(line).lookingAt()) {
        throw new IOException(
            "%s:%s: a merge conflict is left here. Delete its marks, and keep the lines of both sides."
                .formatted(path, number));
      }
      JsonNode row = parse(line);
      if (!row.isArray() || !reader.test(row)) {
        throw new IOException(
            "%s:%s: this line is not as a %s has them. Restore it, or delete it."
                .formatted(path, number, layout.name()));
      }
    }
  }

  private static JsonNode parse(String line) {
    try {
      return JSON.readTree(line);
    } catch (JsonProcessingException malformed) {
      return JSON.missingNode();
    }
  }

  /** Whether a row starts with so many strings. */
  public static boolean startsWithStrings(JsonNode row, int count) {
    return row.valueStream().limit(count).filter(JsonNode::isTextual).count() == count;
  }

  /** Strings, lists and maps as one line of JSON. */
  public static String json(Object value) {
    // UTF-8 cannot hold half of a pair, which an escape in a dictionary can.
    String json;
    try {
      json = JSON.writeValueAsString(value);
    } catch (JsonProcessingException notPlainData) {
      throw new IllegalArgumentException(notPlainData);
    }
    return json.chars().noneMatch(c -> Character.isSurrogate((char) c))
        ? json
        : LONE_SURROGATE
            .matcher(json)
            .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }

  /** The change that leaves just these rows; none if the file has them already. */
  public Optional<FileChange> changeTo(Collection<? extends List<?>> rows) {
    Deque<String> wanted = new ArrayDeque<>(List.of(layout.firstLine(), "# " + layout.legend()));
    rows.stream().map(RowFile::json).sorted().forEach(wanted::add);
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    Edits edits = new Edits();
    Lines lines = new Lines(text);
    int position = 0;
    for (int number = 1; position < text.length(); number++) {
      Span span = lines.span(number, number);
      String line = span.of(text);
      while (!wanted.isEmpty() && comesFirst(wanted.peek() + lineEnd, line)) {
        edits.insert(position, wanted.remove() + lineEnd);
      }
      if (!wanted.isEmpty() && line.equals(wanted.peek() + lineEnd)) {
        wanted.remove();
      } else {
        edits.replace(span, "");
      }
      position = span.end();
    }
    wanted.forEach(line -> edits.insert(text.length(), line + lineEnd));
    return edits.isEmpty()
        ? Optional.empty()
        : Optional.of(new FileChange(path, UTF_8, text, edits));
  }

  private static boolean comesFirst(String wanted, String line) {
    return line.startsWith("[") && wanted.compareTo(line) < 0;
  }
}
