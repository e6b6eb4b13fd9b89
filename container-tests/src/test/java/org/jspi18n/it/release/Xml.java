package org.jspi18n.it.release;

import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.jspi18n.it.harness.Io;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** An element of a descriptor, asked with XPath. */
record Xml(Node node) {
  private static final XPath XPATH = XPathFactory.newInstance().newXPath();

  static Xml ofResource(String name) {
    return new Xml(
        Io.get(
            () ->
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(Xml.class.getResourceAsStream(name))
                    .getDocumentElement()));
  }

  /** Empty if there is none. */
  String text(String path) {
    return Io.get(() -> XPATH.evaluate(path, node)).strip();
  }

  boolean is(String path) {
    return text(path).matches("true|yes");
  }

  List<Xml> all(String path) {
    NodeList nodes = (NodeList) Io.get(() -> XPATH.evaluate(path, node, XPathConstants.NODESET));
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> new Xml(nodes.item(i))).toList();
  }
}
