package org.jspi18n.internal.load.syntax;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.Resource;

/** The one place where bytes become text. */
public final class Decoder {
  private static final int SAMPLE = 256;

  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /**
   * A file's text, less its byte-order mark.
   *
   * @param charset what it was read as, though some stray bytes may have been read otherwise
   */
  public record Decoded(String text, Charset charset) {}

  private Decoder() {}

  /** The text of a file, however it was saved. */
  public static Decoded read(
      Resource resource, FileFormat format, @Nullable Language language, FileLog log)
      throws IOException {
    return decode(bytesOf(resource), format == FileFormat.PROPERTIES, language, log);
  }

  /** The same for bytes at hand, which may be those of a {@code .properties} file. */
  public static Decoded decode(
      byte[] bytes, boolean bundle, @Nullable Language language, FileLog log) {
    Charset marked = markedCharset(bytes);
    Charset charset = marked != null ? marked : StandardCharsets.UTF_8;
    String text = new String(bytes, charset);
    // Each invalid byte has become this character, but a file may also hold it.
    int invalid = text.indexOf('\ufffd') < 0 ? -1 : firstInvalid(bytes, charset);
    if (invalid < 0) {
      return new Decoded(clean(text), charset);
    }
    String valid = new String(bytes, 0, invalid, charset);
    int line = lineAt(valid, valid.length());
    if (marked != null) {
      int column = valid.length() - valid.lastIndexOf('\n');
      throw new UnreadableFileException(
          line, column, "it starts as " + charset + ", but these bytes are not");
    }
    if (CodePages.isMostlyUtf8(bytes, language)) {
      log.guess(
          line, "it is UTF-8 but for some bytes, which are read as Windows-1252; save it as UTF-8");
      return new Decoded(clean(CodePages.decodeWithStrays(bytes)), charset);
    }
    Charset likeliest = CodePages.likeliest(bytes, language);
    Charset page = bundle && CodePages.isMeantAsWestern(bytes) ? CodePages.WESTERN : likeliest;
    // Latin-1 is a bundle's own encoding.
    if (!bundle || !likeliest.equals(CodePages.WESTERN) || !CodePages.looksWestern(bytes)) {
      log.guess(
          line,
          "it is not UTF-8, and is read as "
              + page.name().replaceFirst("^(x-)?w", "W")
              + "; save it as UTF-8");
    }
    return new Decoded(clean(CodePages.decode(bytes, page)), page);
  }

  private static String clean(String text) {
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new UnreadableFileException(
          lineAt(text, zero), 0, "it holds a NUL byte, so it is not text; save it as UTF-8");
    }
    int start = 0;
    while (text.startsWith("\ufeff", start)) {
      start++;
    }
    return text.substring(start);
  }

  private static byte[] bytesOf(Resource resource) throws IOException {
    Path file = resource.file();
    long size = file != null ? Files.size(file) : copy(resource, null);
    Limits.checkSize(size);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) size);
    Limits.checkSize(copy(resource, bytes));
    return bytes.toByteArray();
  }

  /** Counts the bytes, and only up to the limit: the size that an archive declares may be wrong. */
  private static long copy(Resource resource, @Nullable ByteArrayOutputStream kept)
      throws IOException {
    try (InputStream in = resource.open()) {
      byte[] buffer = new byte[8192];
      long size = 0;
      for (int read = 0; read >= 0 && size <= Limits.MAX_BYTES; read = in.read(buffer)) {
        size += read;
        if (kept != null) {
          kept.write(buffer, 0, read);
        }
      }
      return size;
    }
  }

  /**
   * The charset that a byte-order mark or an XML declaration names, or that the zeros of UTF-16
   * give away.
   */
  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return startsWith(bytes, 0xfe) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    }
    int sample = Math.min(SAMPLE, bytes.length);
    Matcher declared =
        XML_DECLARATION.matcher(new String(bytes, 0, sample, StandardCharsets.ISO_8859_1));
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return Charset.forName(declared.group(1));
    }
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 16 <= sample) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xff) == mark[i]);
  }

  private static int firstInvalid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer discarded = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      discarded.clear();
      result = decoder.decode(in, discarded, true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  private static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }
}
