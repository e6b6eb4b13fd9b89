package org.jspi18n.tools.extract;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.text.Edits;

/** A JSON dictionary. New entries go after the last one, as dotted keys that a search finds. */
final class JsonFile implements DictionaryFile {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();
  private static final Set<String> HEADER = Set.of("id", "version", "markup", "langs", "terms");

  private final String text;
  private final Charset charset;
  private final String lang;
  private final JsonNode root;

  /** The keys that lead to the object with the source language's terms. */
  private final List<String> path;

  JsonFile(String name, String text, Charset charset, String lang) throws IOException {
    this.text = text.replace('\ufeff', ' ');
    this.charset = charset;
    this.lang = lang;
    try {
      JsonNode read = JSON.readTree(this.text);
      this.root = read.isMissingNode() ? JSON.createObjectNode() : read;
    } catch (JsonProcessingException malformed) {
      throw new IOException(
          name + ":" + malformed.getLocation().getLineNr() + ": " + malformed.getOriginalMessage(),
          malformed);
    }
    this.path = pathIn(root, lang);
    if (!root.isObject() || header("markup").equalsIgnoreCase("markdown")) {
      String cause = root.isObject() ? "its texts are Markdown" : "it holds no JSON object";
      throw new IOException(name + ": " + cause + ", so name another file for the new texts");
    }
  }

  private static List<String> pathIn(JsonNode root, String lang) {
    boolean onlyHeader = root.propertyStream().allMatch(each -> HEADER.contains(each.getKey()));
    if (onlyHeader && root.path("langs").isObject()) {
      return List.of("langs", keyOf(lang, root.get("langs")));
    }
    if (onlyHeader && root.path("terms").isObject()) {
      return List.of("terms");
    }
    return root.path(keyOf(lang, root)).isObject() ? List.of(keyOf(lang, root)) : List.of();
  }

  private static String keyOf(String lang, JsonNode languages) {
    return languages
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(key -> key.replace('_', '-').equalsIgnoreCase(lang))
        .findFirst()
        .orElse(lang);
  }

  private boolean isTermFirst() {
    return path.equals(List.of("terms"));
  }

  private String header(String key) {
    return path.size() > 1 || isTermFirst() ? root.path(key).asText() : "";
  }

  @Override
  public Map<String, String> entries() {
    Map<String, String> entries = new HashMap<>();
    JsonNode terms = root;
    for (String key : path) {
      terms = terms.path(key);
    }
    terms.properties().forEach(each -> collect(each.getKey(), each.getValue(), entries));
    return entries;
  }

  private void collect(String term, JsonNode node, Map<String, String> entries) {
    JsonNode own = isTermFirst() && node.has(lang) ? node.get(lang) : node;
    if (own.isObject()) {
      own.properties()
          .forEach(each -> collect(term + "." + each.getKey(), each.getValue(), entries));
    } else {
      entries.put(term, own.asText());
    }
  }

  @Override
  public boolean holdsHtml() {
    return header("markup").equalsIgnoreCase("html");
  }

  @Override
  public String id() {
    return header("id");
  }

  @Override
  public boolean namesLanguages() {
    return !path.isEmpty();
  }

  @Override
  public void add(Map<String, String> entries, Edits edits) throws IOException {
    String lineEnd = DictionaryFile.lineEndOf(text);
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == null) {
        edits.insert(
            text.length(), "{" + members(entries, lineEnd + "  ") + lineEnd + "}" + lineEnd);
      } else {
        addTo(parser, 0, entries, edits);
      }
    }
  }

  /** Adds to the object that the parser has just entered, or to the one inside it on the path. */
  private void addTo(JsonParser parser, int depth, Map<String, String> entries, Edits edits)
      throws IOException {
    String lineEnd = DictionaryFile.lineEndOf(text);
    String newLine = lineEnd + "  ".repeat(depth + 1);
    String comma = "";
    int end = (int) parser.currentLocation().getCharOffset();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      int key = (int) parser.currentTokenLocation().getCharOffset();
      String indent = text.substring(text.lastIndexOf('\n', key) + 1, key);
      newLine = indent.isBlank() ? lineEnd + indent : newLine;
      boolean onPath = depth < path.size() && parser.currentName().equals(path.get(depth));
      if (parser.nextToken() == JsonToken.START_OBJECT && onPath) {
        addTo(parser, depth + 1, entries, edits);
        return;
      }
      parser.skipChildren().finishToken();
      end = (int) parser.currentLocation().getCharOffset();
      comma = ",";
    }
    String added =
        depth == path.size()
            ? members(entries, newLine)
            : newLine + quoted(lang) + ": {" + members(entries, newLine + "  ") + newLine + "}";
    edits.insert(end, comma + added + (text.startsWith("}", end) ? lineEnd : ""));
  }

  private String members(Map<String, String> entries, String newLine) throws IOException {
    StringJoiner members = new StringJoiner(",");
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      String value = quoted(entry.getValue());
      members.add(
          newLine
              + quoted(entry.getKey())
              + ": "
              + (isTermFirst() ? "{" + quoted(lang) + ": " + value + "}" : value));
    }
    return members.toString();
  }

  /** A no-break space is spelled out, since nobody would see it. */
  private String quoted(String value) throws IOException {
    ObjectWriter writer =
        PageSettings.isUnicode(charset)
            ? JSON.writer()
            : JSON.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);
    return writer.writeValueAsString(value).replace("\u00a0", "\\u00a0");
  }
}
