package org.jspi18n.internal.load.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads JSON, with comments and trailing commas. */
@SuppressWarnings("deprecation") // A server's own Jackson may be 2.9, which lacks the successors.
final class JsonReader {
  private static final JsonFactory JSON = factory();

  /** Jackson's advice to its own users, which means nothing to a translator. */
  private static final Pattern JARGON =
      Pattern.compile("Source: (?s:.*?); (?=line)|: enable (?:`|JsonParser).*");

  private JsonReader() {}

  private static JsonFactory factory() {
    JsonFactory factory =
        new JsonFactory()
            .enable(JsonParser.Feature.ALLOW_COMMENTS)
            .enable(JsonParser.Feature.ALLOW_YAML_COMMENTS)
            .enable(JsonParser.Feature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            // Its buffers would stay on the container's threads after an undeploy.
            .disable(JsonFactory.Feature.USE_THREAD_LOCAL_FOR_BUFFER_RECYCLING);
    try {
      return factory.setStreamReadConstraints(
          StreamReadConstraints.builder().maxStringLength(Limits.MAX_BYTES).build());
    } catch (NoClassDefFoundError | NoSuchMethodError before215) {
      // It has no limit of its own to raise.
      return factory;
    }
  }

  static void read(String text, TreeBuilder tree) {
    try (JsonParser parser = JSON.createParser(text)) {
      boolean complete = false;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonLocation location = parser.getTokenLocation();
        tree.at(location.getLineNr(), location.getColumnNr());
        if (complete) {
          throw tree.error("there is more after the end of the dictionary");
        }
        if (tree.records()) {
          int start = (int) location.getCharOffset();
          // A string is read, and the parser moves past it, only once its text is asked for.
          int length = parser.getText().length();
          tree.span(
              start,
              token == JsonToken.VALUE_STRING
                  ? (int) parser.getCurrentLocation().getCharOffset()
                  : start + length);
        }
        switch (token) {
          case START_OBJECT, START_ARRAY -> tree.start(token == JsonToken.START_OBJECT);
          case END_OBJECT, END_ARRAY -> tree.end(UnaryOperator.identity());
          case FIELD_NAME -> tree.key(parser.getText());
          case VALUE_NULL -> tree.leaf(Tree.NOTHING);
          default -> tree.scalar(parser.getText());
        }
        complete = parser.getParsingContext().inRoot();
      }
    } catch (JsonProcessingException malformed) {
      JsonLocation location = malformed.getLocation();
      if (location != null) {
        tree.at(location.getLineNr(), location.getColumnNr());
      }
      throw tree.error(JARGON.matcher(malformed.getOriginalMessage()).replaceAll(""));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
