package org.jspi18n.tools.exchange.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An XML element whose text and children keep their order. Names have no prefix.
 *
 * @param name empty for a stretch of text
 */
record MixedElement(
    String name, Map<String, String> attributes, List<MixedElement> content, String text) {
  /** The one whose start a parser is at, with no content yet. */
  static MixedElement startedBy(XMLStreamReader parser) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      attributes.putIfAbsent(
          withoutPrefix(parser.getAttributeLocalName(i)), parser.getAttributeValue(i));
    }
    return new MixedElement(
        withoutPrefix(parser.getLocalName()), attributes, new ArrayList<>(), "");
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Reads on to its end. */
  MixedElement finish(XMLStreamReader parser) throws XMLStreamException {
    while (parser.next() != XMLStreamConstants.END_ELEMENT) {
      if (parser.isStartElement()) {
        content.add(startedBy(parser).finish(parser));
      } else if (parser.isCharacters()) {
        content.add(new MixedElement("", Map.of(), List.of(), parser.getText()));
      } else if (parser.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw new XMLStreamException(
            "the entity " + parser.getLocalName() + " is not read", parser.getLocation());
      }
    }
    return this;
  }

  /** Empty if it is absent. */
  String attribute(String wanted) {
    return attributes.getOrDefault(wanted, "");
  }

  @Nullable MixedElement child(String wanted) {
    return content.stream().filter(child -> child.name.equals(wanted)).findFirst().orElse(null);
  }

  Stream<MixedElement> descendants() {
    List<MixedElement> all = new ArrayList<>();
    addDescendantsTo(all);
    return all.stream();
  }

  private void addDescendantsTo(List<MixedElement> all) {
    for (MixedElement child : content) {
      all.add(child);
      child.addDescendantsTo(all);
    }
  }

  Stream<MixedElement> descendants(String wanted) {
    return descendants().filter(each -> each.name.equals(wanted));
  }

  String allText() {
    return descendants().map(MixedElement::text).collect(Collectors.joining());
  }
}
