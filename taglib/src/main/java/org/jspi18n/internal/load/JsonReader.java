package org.jspi18n.internal.load;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads JSON, with comments and trailing commas. Uses nothing that Jackson 2.15 lacks. */
final class JsonReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          // Its buffers would stay on the container's threads after an undeploy.
          .disable(JsonFactory.Feature.USE_THREAD_LOCAL_FOR_BUFFER_RECYCLING)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.MAX_BYTES).build())
          .build();

  /** Jackson's advice to its own users, which means nothing to a translator. */
  private static final Pattern JARGON = Pattern.compile("Source: .*?; (?=line)|: enable `.*");

  private JsonReader() {}

  static Tree read(String text) {
    return TreeBuilder.build(Limits.mayHaveTooManyTerms(text), tree -> parse(text, tree));
  }

  private static void parse(String text, TreeBuilder tree) {
    try (JsonParser parser = JSON.createParser(text)) {
      boolean complete = false;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonLocation location = parser.currentTokenLocation();
        tree.at(location.getLineNr(), location.getColumnNr());
        if (complete) {
          throw tree.error("there is more after the end of the dictionary");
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
