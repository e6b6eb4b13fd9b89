package org.jspi18n.tools.page;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.text.Lines;

/** A page's text, decoded so that encoding it again gives the same bytes. */
public final class SourceFile {
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?:pageEncoding\\s*=\\s*[\"']|<\\?xml[^>]*encoding\\s*=\\s*[\"']|contentType\\s*=[^>]*?charset=)([\\w-]+)");

  private final Path path;
  private final String name;
  private final Charset charset;
  private final String text;
  private final Lines lines;
  private final boolean xml;

  /** The name is its path in the webapp, with a leading slash. */
  public SourceFile(Path path, String name) throws IOException {
    this.path = path;
    this.name = name;
    byte[] bytes = Files.readAllBytes(path);
    this.charset = charsetOf(bytes);
    this.text = new String(bytes, charset);
    this.lines = new Lines(text);
    this.xml = name.toLowerCase(Locale.ROOT).endsWith("x") || text.contains("<jsp:root");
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

  private static Charset charsetOf(byte[] bytes) {
    String latin = new String(bytes, StandardCharsets.ISO_8859_1);
    List<Charset> candidates = new ArrayList<>();
    if (latin.startsWith("\u00ff\u00fe") || latin.startsWith("\u00fe\u00ff")) {
      candidates.add(
          latin.charAt(0) == 0xff ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    Matcher declared = DECLARED.matcher(latin);
    // Most old pages declare nothing, and the pattern is slow to find that out.
    if ((latin.contains("ncoding") || latin.contains("contentType"))
        && declared.find()
        && Character.isLetter(declared.group(1).charAt(0))
        && Charset.isSupported(declared.group(1))) {
      candidates.add(Charset.forName(declared.group(1)));
    }
    candidates.add(StandardCharsets.UTF_8);
    return candidates.stream()
        .filter(
            each ->
                each.canEncode() && Arrays.equals(new String(bytes, each).getBytes(each), bytes))
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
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
