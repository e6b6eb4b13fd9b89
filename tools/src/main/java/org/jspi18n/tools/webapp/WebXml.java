package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What the tools need of a deployment descriptor.
 *
 * @param includes the preludes and codas of its JSP property groups
 */
public record WebXml(
    Map<String, String> parameters, List<String> includes, boolean trimsWhitespace) {
  /** Reads the file, if there is one. */
  static WebXml read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return new WebXml(Map.of(), List.of(), false);
    }
    Element root = parse(file).getDocumentElement();
    Map<String, String> parameters = new HashMap<>();
    for (Element parameter : elements(root, "context-param")) {
      parameters.put(
          String.join("", texts(parameter, "param-name")),
          String.join("", texts(parameter, "param-value")));
    }
    List<String> includes =
        Stream.of("include-prelude", "include-coda")
            .flatMap(name -> texts(root, name).stream())
            .map(path -> path.startsWith("/") ? path : "/" + path)
            .toList();
    return new WebXml(
        parameters, includes, texts(root, "trim-directive-whitespaces").contains("true"));
  }

  /** A JSTL setting such as {@code localizationContext}, under its javax or jakarta name. */
  public @Nullable String jstl(String setting) {
    String suffix = ".servlet.jsp.jstl.fmt." + setting;
    return parameters.getOrDefault("jakarta" + suffix, parameters.get("javax" + suffix));
  }

  private static Document parse(Path file) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      DocumentBuilder builder = factory.newDocumentBuilder();
      // Old descriptors name a DTD on the web, which is not to be fetched.
      builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(file.toFile());
    } catch (SAXParseException malformed) {
      throw new IOException(
          file + ":" + malformed.getLineNumber() + ": " + malformed.getMessage(), malformed);
    } catch (SAXException | ParserConfigurationException failure) {
      throw new IOException(file + ": " + failure.getMessage(), failure);
    }
  }

  private static List<Element> elements(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(Element parent, String name) {
    return elements(parent, name).stream()
        .map(element -> element.getTextContent().strip())
        .toList();
  }
}
