package org.jspi18n.tools.page;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.text.Lines;

/** A page's text, decoded so that encoding it again gives the same bytes. */
public final class SourceFile {
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?:pageEncoding\\s*=\\s*[\"']|<\\?xml[^>]*encoding\\s*=\\s*[\"']|contentType\\s*=[^>]*?charset=)([\\w-]+)");

  private static final Pattern META =
      Pattern.compile("(?i)<meta\\s[^>]*?charset\\s*=\\s*[\"']?([\\w-]+)");

  private final Path path;
  private final String name;
  private final Charset charset;
  private final String text;
  private final Lines lines;
  private final boolean xml;

  /**
   * The name is its path in the webapp, with a leading slash. The encoding is the one that web.xml
   * gives it, or empty.
   */
  SourceFile(Path path, String name, String encoding) throws IOException {
    this.path = path;
    this.name = name;
    byte[] bytes = Files.readAllBytes(path);
    this.charset = charsetOf(bytes, encoding);
    this.text = new String(bytes, charset);
    this.lines = new Lines(text);
    this.xml = name.toLowerCase(Locale.ROOT).endsWith("x") || text.contains("<jsp:root");
  }

  /** A file that is no page, such as a script or a descriptor. */
  public static SourceFile read(Path path, String name) throws IOException {
    return new SourceFile(path, name, "");
  }

  private SourceFile(SourceFile original, String text) {
    this.path = original.path;
    this.name = original.name;
    this.charset = original.charset;
    this.text = text;
    this.lines = new Lines(text);
    this.xml = original.xml;
  }

  SourceFile withText(String other) {
    return new SourceFile(this, other);
  }

  private static Charset charsetOf(byte[] bytes, String configured) {
    String latin = new String(bytes, StandardCharsets.ISO_8859_1);
    String marked =
        latin.startsWith("\u00ff\u00fe")
            ? "UTF-16LE"
            : latin.startsWith("\u00fe\u00ff") ? "UTF-16BE" : "";
    // Most old pages declare nothing, and the pattern is slow to find that out.
    String declared =
        latin.contains("ncoding") || latin.contains("contentType") ? firstOf(DECLARED, latin) : "";
    return charsets(marked, declared, configured, "UTF-8")
        .filter(each -> holds(each, bytes))
        .findFirst()
        .or(
            () ->
                charsets(firstOf(META, latin))
                    .filter(each -> !isWestern(each) && holds(each, bytes))
                    .findFirst())
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** Those of some names that Java has. */
  public static Stream<Charset> charsets(String... names) {
    return Stream.of(names)
        .filter(name -> name.matches("\\p{Alpha}[\\w-]*") && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(Charset::canEncode);
  }

  /** A browser reads all of these as Windows-1252. */
  static boolean isWestern(Charset charset) {
    return charset.name().matches("ISO-8859-1|windows-1252|US-ASCII");
  }

  /** Whether some bytes are text in a charset. */
  public static boolean holds(Charset charset, byte[] bytes) {
    return Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
  }

  /** A pattern's first group where it is first found; or empty. */
  static String firstOf(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1)).findFirst().orElse("");
  }

  /** The charset that it names to a browser; or empty. */
  String metaCharset() {
    return firstOf(META, text);
  }

  public Path path() {
    return path;
  }

  public String name() {
    return name;
  }

  public Charset charset() {
    return charset;
  }

  public String text() {
    return text;
  }

  /** Whether it is in JSP's XML syntax. */
  public boolean isXml() {
    return xml;
  }

  public boolean isTagFile() {
    return name.matches("(?i).*\\.tag.?");
  }

  /** The line of a position, from 1. */
  public int lineOf(int position) {
    return lines.numberAt(position);
  }
}
