package org.jspi18n.tools.extract.listing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.extract.code.CodeMessage;
import org.jspi18n.tools.extract.code.Prose;
import org.jspi18n.tools.extract.label.VariableNames;

/**
 * The text and the call that a person would put in the place of a message in Java.
 *
 * @param values the code for each of the text's variables
 */
record JavaCall(String text, Map<String, String> values) {
  static JavaCall of(CodeMessage message) {
    Map<String, String> values = new LinkedHashMap<>();
    String text = message.text();
    for (String code : message.values()) {
      String stem = VariableNames.ofCode(code).isEmpty() ? "value" : VariableNames.ofCode(code);
      String name = stem;
      for (int n = 2; !values.getOrDefault(name, code).equals(code); n++) {
        name = stem + n;
      }
      values.put(name, code);
      text =
          StringUtils.substringBefore(text, Prose.VALUE)
              + "${"
              + name
              + "}"
              + StringUtils.substringAfter(text, Prose.VALUE);
    }
    return new JavaCall(text, values);
  }

  /** Java 8 has no {@code Map.of}. */
  String code(String term, CodeMessage.Kind kind, boolean hasMapOf) {
    if (kind == CodeMessage.Kind.ANNOTATION) {
      return "\"{" + term + "}\"";
    }
    String start =
        (kind == CodeMessage.Kind.WITH_REQUEST ? "I18n.translator(request).text" : "Message.of")
            + "(\""
            + term
            + "\"";
    List<String> pairs =
        values.entrySet().stream()
            .map(each -> '"' + each.getKey() + "\", " + each.getValue())
            .toList();
    if (pairs.isEmpty()) {
      return start + ")";
    }
    if (hasMapOf || pairs.size() == 1) {
      return start
          + (hasMapOf ? ", Map.of(" : ", Collections.singletonMap(")
          + String.join(", ", pairs)
          + "))";
    }
    return start
        + ", values), after "
        + pairs.stream().map(pair -> "values.put(" + pair + ");").collect(Collectors.joining(" "));
  }
}
