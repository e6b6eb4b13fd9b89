package org.jspi18n.tools.exchange.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.plural.Branching;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.plural.TargetKeys;
import org.jspi18n.tools.exchange.unit.Stamp;

/** Reads gettext's PO. */
final class PoReader {
  private static final Pattern FIELD =
      Pattern.compile("(?s)(msgctxt|msgid|msgid_plural|msgstr(?:\\[\\d{1,2}])?)?\\s*+\"(.*)\"");
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|.|\\z)|\"");
  private static final Pattern LANGUAGE =
      Pattern.compile("(?m)^Language: *+([\\w-]++)(?:@(latin|cyrillic))?");
  private static final Pattern FORMULA =
      Pattern.compile("(?m)^Plural-Forms:.*?\\bplural\\s*+=([^;\\n]++)");

  /** One message as it is typed. */
  private static final class Message {
    final Map<String, StringBuilder> fields = new HashMap<>();
    int line;
    boolean fuzzy;
    @Nullable Stamp stamp;

    String get(String keyword) {
      return fields.getOrDefault(keyword, new StringBuilder()).toString();
    }

    boolean isComplete() {
      return fields.keySet().stream().anyMatch(keyword -> keyword.startsWith("msgstr"));
    }
  }

  private final ReturnedFile file;
  private final List<Returned> entries = new ArrayList<>();
  private final Map<Language, Map<String, Long>> indexes = new HashMap<>();
  private @Nullable Language language;
  private @Nullable String formula;
  private int messages;

  PoReader(ReturnedFile file) {
    this.file = file;
  }

  List<Returned> read() throws IOException {
    Message message = new Message();
    StringBuilder value = null;
    int number = 0;
    for (Iterator<String> lines = file.text().lines().map(String::strip).iterator();
        lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (message.isComplete()
          && (line.startsWith("#") || line.startsWith("msgctxt") || line.startsWith("msgid"))) {
        add(message);
        message = new Message();
        value = null;
      }
      if (line.startsWith("#~")) {
        // The comments so far were those of an obsolete message.
        message = new Message();
      } else if (line.startsWith("#")) {
        message.fuzzy |= line.startsWith("#,") && line.contains("fuzzy");
        message.stamp = message.stamp != null ? message.stamp : Stamp.in(line);
      } else if (!line.isEmpty()) {
        value = addField(message, value, line, number);
      }
    }
    if (!message.fields.isEmpty() || messages == 0) {
      add(message);
    }
    return entries;
  }

  /** Returns the value that a following string would go on with. */
  private StringBuilder addField(
      Message message, @Nullable StringBuilder open, String line, int number) throws IOException {
    Matcher field = FIELD.matcher(line);
    StringBuilder value =
        !field.matches() ? null : field.group(1) == null ? open : new StringBuilder();
    if (value == null) {
      throw file.unreadable(
          number, "this is not PO; a keyword such as msgstr and a text in quotes are expected");
    }
    if (field.group(1) != null && message.fields.put(field.group(1), value) != null) {
      throw file.unreadable(number, "a message has " + field.group(1) + " twice");
    }
    message.line = message.line == 0 ? number : message.line;
    Matcher escape = ESCAPE.matcher(field.group(2));
    while (escape.find()) {
      String code = escape.group(1);
      if (code == null || code.isEmpty()) {
        throw file.unreadable(
            number, "a quote inside a text must be written \\\", and a backslash \\\\");
      }
      escape.appendReplacement(value, Matcher.quoteReplacement(unescape(code)));
    }
    return escape.appendTail(value);
  }

  private static String unescape(String code) {
    int named = "ntrabfv\"\\'".indexOf(code.charAt(0));
    if (named >= 0) {
      return String.valueOf("\n\t\r\007\b\f\013\"\\'".charAt(named));
    }
    if (!code.matches("[0-7]+|x.+")) {
      return "\\" + code;
    }
    // Above ASCII it would be one byte of a character.
    int number =
        code.startsWith("x") ? Integer.parseInt(code.substring(1), 16) : Integer.parseInt(code, 8);
    return Character.toString(number < 0x80 ? number : 0xfffd);
  }

  private void add(Message message) throws IOException {
    messages++;
    if (!message.isComplete() || !message.fields.containsKey("msgid")) {
      throw file.unreadable(
          message.line, "a message with msgid and msgstr is expected; is the file cut off?");
    }
    String id = message.get(message.fields.containsKey("msgctxt") ? "msgctxt" : "msgid");
    if (id.isEmpty()) {
      readHeader(message.get("msgstr"));
    } else if (!message.fields.containsKey("msgid_plural")) {
      add(message, id, message.get("msgid"), message.get("msgstr"), "");
    } else {
      addPlural(message, id);
    }
  }

  private void add(Message message, String id, String source, String translation, String fault) {
    entries.add(
        new Returned(
            id,
            source,
            translation,
            !message.fuzzy,
            language,
            message.stamp,
            file.placeOf(message.line),
            fault));
  }

  private void readHeader(String header) {
    Matcher named = LANGUAGE.matcher(header);
    if (named.find()) {
      String script =
          named.group(2) == null ? "" : named.group(2).equals("latin") ? "-Latn" : "-Cyrl";
      language = Language.parse(named.group(1).replaceFirst("^[a-zA-Z]+", "$0" + script));
    }
    Matcher plural = FORMULA.matcher(header);
    formula = plural.find() && !plural.group(1).contains("EXPRESSION") ? plural.group(1) : null;
  }

  private void addPlural(Message message, String id) throws IOException {
    Language counted =
        Stream.of(
                file.language(), language, message.stamp == null ? null : message.stamp.language())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Language.ENGLISH);
    Map<String, Long> byCategory = indexesIn(counted, message.line);
    long forms =
        message.fields.keySet().stream().filter(keyword -> keyword.startsWith("msgstr")).count();
    String fault =
        formula == null && forms != byCategory.size()
            ? "has %s plural forms where %s has %s, and the file has no Plural-Forms"
                .formatted(forms, counted, byCategory.size())
            : "";
    byCategory.forEach(
        (category, index) ->
            add(
                message,
                id + Form.suffixOf(List.of(category)),
                message.get(index == 0 ? "msgid" : "msgid_plural"),
                message.get("msgstr[" + index + "]"),
                fault));
    // Crowdin and Transifex add a last form for fractions.
    if (!byCategory.containsKey(Branching.OTHER)
        && forms > byCategory.size()
        && !byCategory.containsValue(forms - 1)) {
      add(
          message,
          id + Form.suffixOf(List.of(Branching.OTHER)),
          "",
          message.get("msgstr[" + (forms - 1) + "]"),
          fault);
    }
  }

  /** For each category, the form that the file's formula gives to its lowest count above 0. */
  private Map<String, Long> indexesIn(Language counted, int line) throws IOException {
    Map<String, Long> known = indexes.get(counted);
    if (known != null) {
      return known;
    }
    String used =
        formula != null ? formula : PluralFormula.of(counted, new TargetKeys(counted).categories());
    Map<String, Long> byCategory = new LinkedHashMap<>();
    try {
      Languages.countsByCategory(counted, false)
          .forEach(
              (category, counts) ->
                  byCategory.put(
                      category,
                      PluralFormula.evaluate(
                          used, counts.get(counts.size() > 1 && counts.get(0) == 0 ? 1 : 0))));
    } catch (IllegalArgumentException malformed) {
      throw file.unreadable(
          line, "this plural needs the header's Plural-Forms, where " + malformed.getMessage());
    }
    if (Set.copyOf(byCategory.values()).size() < byCategory.size()) {
      file.guesses()
          .accept(
              "%s: its Plural-Forms tells fewer forms apart than the %s of %s, so some get the same text"
                  .formatted(file.path(), byCategory.size(), counted));
    }
    indexes.put(counted, byCategory);
    return byCategory;
  }
}
