package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Place;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of a configuration file. Unlike the DOM's, it knows its line.
 *
 * @param name without its prefix
 */
public record XmlElement(
    String name,
    Place place,
    Map<String, String> attributes,
    List<XmlElement> children,
    StringBuilder content) {
  private XmlElement(String name, Place place) {
    this(name, place, new LinkedHashMap<>(), new ArrayList<>(), new StringBuilder());
  }

  /** The root element of a file, which messages and places call by the given name. */
  public static XmlElement read(Path file, String shownName) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(new InputSource(bytes), shownName);
    }
  }

  public static XmlElement read(InputSource source, String shownName) throws IOException {
    Builder builder = new Builder(shownName);
    try {
      SAXParserFactory.newDefaultInstance().newSAXParser().parse(source, builder);
    } catch (SAXParseException malformed) {
      throw new IOException(
          new Place(shownName, malformed.getLineNumber()) + ": " + malformed.getMessage(),
          malformed);
    } catch (SAXException | ParserConfigurationException failure) {
      throw new IOException(shownName + ": " + failure.getMessage(), failure);
    }
    return builder.open.element().children.get(0);
  }

  /** Empty if it is absent. */
  public String attribute(String wanted) {
    return attributes.getOrDefault(wanted, "").strip();
  }

  public String text() {
    return content.toString().strip();
  }

  /** The text of a child; empty if there is none. */
  public String text(String child) {
    return children(child).map(XmlElement::text).findFirst().orElse("");
  }

  public Stream<XmlElement> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted));
  }

  public Stream<XmlElement> descendants(String wanted) {
    return children.stream()
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(child).filter(each -> each.name.equals(wanted)),
                    child.descendants(wanted)));
  }

  private static final class Builder extends DefaultHandler {
    private final String file;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    Builder(String file) {
      this.file = file;
      open.push(new XmlElement("", new Place(file, 0)));
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    /** Old descriptors name a DTD on the web, which is not to be fetched. */
    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
      return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String uri, String local, String qualified, Attributes attributes) {
      XmlElement element =
          new XmlElement(
              qualified.substring(qualified.indexOf(':') + 1),
              new Place(file, locator == null ? 0 : locator.getLineNumber()));
      for (int i = 0; i < attributes.getLength(); i++) {
        element.attributes.put(attributes.getQName(i), attributes.getValue(i));
      }
      open.element().children.add(element);
      open.push(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.element().content.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
      open.pop();
    }
  }
}
