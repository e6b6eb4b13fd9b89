package org.jspi18n.tools.extract.code;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.parser.Parser;
import org.jspi18n.tools.text.Span;

/**
 * A string that code puts together from literals and values. It may be HTML with several messages.
 */
public final class JoinedString {
  private static final String REST_OF_TAG =
      "(?:[^<>\"']++|\"[^\"<]*+\"|'[^'<]*+'|[\"'])*+(?:>|\\z|(?=<))";

  /**
   * What ends a message: code, a block's tag, the end of a tag that began earlier, or an address.
   */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?is)<(script|style)\\b.*?(?:</\\1>|\\z)|<!--.*?(?:-->|\\z)"
              + "|<(?:[!?]|/?(?:p|div|t[dhr]|table|li|[uod]l|d[dt]|h[1-6r]|option|select|button|label|input|title|head|body|html|form)\\b)"
              + REST_OF_TAG
              + "|</a>[\\s|]*+(?=<a\\b)|^[^<>]*?(?:=\\s*+)?[\"'\ufffc]\\s*+/?>|^[\\w./:\ufffc-]*+\\?\\w++=|&\\w++=");

  private static final Pattern TAG = Pattern.compile("</?[a-zA-Z]" + REST_OF_TAG);

  /** What people read inside tags, scripts and JSON. The last group is the text. */
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?i)(?:\\b(?:title|alt|placeholder)\\s*+=|type=.?(?:submit|button|reset)[^<>]*?\\bvalue=|\\b(?:alert|confirm)\\(|\"(?:msg|message|error)\"\\s*+:)"
              + "\\s*+([\"'])((?:(?!\\1).)++)\\1");

  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Integer> positions = new TreeMap<>();
  private final NavigableMap<Integer, String> values = new TreeMap<>();

  /** Adds the characters of a literal that starts at a position. Any marks in it are values. */
  public JoinedString add(String literal, int position) {
    positions.put(text.length(), position);
    text.append(literal);
    return this;
  }

  void addValue(String code) {
    values.put(text.length(), code);
    text.append(Prose.VALUE);
  }

  /** Its messages. The audience is asked for only if some words could be one. */
  public List<CodeMessage> messages(Supplier<Audience> ofString, CodeMessage.Kind kind) {
    if (text.codePoints().noneMatch(Character::isLetter)
        || (text.indexOf("<") < 0 && Prose.isQuery(text.toString()))) {
      return List.of();
    }
    List<CodeMessage> messages = new ArrayList<>();
    StringBuilder rest = new StringBuilder(text);
    for (MatchResult quoted : QUOTED.matcher(text).results().toList()) {
      add(
          text,
          new Span(quoted.start(2), quoted.end(2)),
          () -> ofString.get().orLikelyPeople(),
          kind,
          messages);
      rest.replace(quoted.start(2), quoted.end(2), " ".repeat(quoted.group(2).length()));
    }
    boolean isHtml = text.indexOf("</") >= 0 || text.indexOf("<br") >= 0;
    Supplier<Audience> audience = isHtml ? () -> ofString.get().orLikelyPeople() : ofString;

    int start = 0;
    for (Matcher end = BREAK.matcher(rest); end.find(); start = end.end()) {
      add(rest, new Span(start, end.start()), audience, kind, messages);
    }
    add(rest, new Span(start, rest.length()), audience, kind, messages);
    return messages;
  }

  private void add(
      StringBuilder source,
      Span stretch,
      Supplier<Audience> audience,
      CodeMessage.Kind kind,
      List<CodeMessage> messages) {
    String bare =
        TAG.matcher(source.substring(stretch.start(), stretch.end()))
            .replaceAll(tag -> " ".repeat(tag.group().length()));
    String read = StringUtils.normalizeSpace(Parser.unescapeEntities(bare, true));
    Audience needed = Prose.audienceNeeded(read);
    if (needed != null && audience.get().compareTo(needed) >= 0) {
      int first =
          IntStream.range(0, bare.length())
              .filter(i -> Character.isLetter(bare.charAt(i)))
              .findFirst()
              .orElse(0);
      List<String> codes =
          IntStream.range(0, bare.length())
              .filter(i -> bare.charAt(i) == Prose.VALUE)
              .mapToObj(i -> values.getOrDefault(stretch.start() + i, ""))
              .toList();
      int position =
          Objects.requireNonNull(positions.floorEntry(stretch.start() + first)).getValue();
      messages.add(new CodeMessage(position, read, codes, kind));
    }
  }
}
