package org.jspi18n.internal.load.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads what {@link java.util.Properties#loadFromXML} reads, with lines. It fetches nothing and
 * allows no entities, by means that any SAX parser has, since the application may bring its own.
 */
final class XmlPropertiesReader extends DefaultHandler2 {
  /** An entry's start tag or end tag, or else something in which those would be mere text. */
  private static final Pattern ENTRY_TAG =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|(</?entry\\b(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>)");

  private final TreeBuilder tree;

  /** Finds the positions in the text, which SAX does not tell. */
  private final Matcher tags;

  private @Nullable Locator locator;

  /** Null outside an entry. */
  private @Nullable StringBuilder entry;

  private XmlPropertiesReader(String text, TreeBuilder tree) {
    this.tags = ENTRY_TAG.matcher(text);
    this.tree = tree;
  }

  static void read(String text, TreeBuilder tree) {
    XmlPropertiesReader handler = new XmlPropertiesReader(text, tree);
    tree.span(0, Math.max(0, text.lastIndexOf("</properties")));
    tree.start(true);
    try {
      SAXParser parser = SAXParserFactory.newInstance().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      parser.parse(new InputSource(new StringReader(text)), handler);
    } catch (SAXParseException malformed) {
      tree.at(malformed.getLineNumber(), malformed.getColumnNumber());
      throw tree.error(String.valueOf(malformed.getMessage()));
    } catch (SAXException | ParserConfigurationException | IOException failure) {
      throw tree.error("the XML parser failed: " + failure);
    }
    tree.span(0, 0);
    tree.end(UnaryOperator.identity());
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
  }

  @Override
  public InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String baseUri, String systemId) {
    return new InputSource(new StringReader(""));
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    throw refusal("it declares the entity " + name + ", and entities are not read");
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId)
      throws SAXException {
    internalEntityDecl(name, systemId);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    throw refusal("XML has no entity &" + name + "; write its & as &amp;");
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (entry != null) {
      throw refusal("<" + name + "> stands inside an entry; put HTML in <![CDATA[ ]]>");
    }
    if (name.equals("entry")) {
      String key = attributes.getValue("key");
      if (key == null) {
        throw refusal("an entry has no key");
      }
      tree.at(locator == null ? 0 : locator.getLineNumber(), 0);
      if (tree.records()) {
        findNextTag();
        tree.span(tags.start(), tags.end());
      }
      tree.key(key);
      entry = new StringBuilder();
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (entry != null) {
      entry.append(characters, start, length);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (entry != null) {
      if (tree.records() && !tags.group().endsWith("/>")) {
        int start = tags.start();
        findNextTag();
        tree.span(start, tags.end());
      }
      tree.scalar(entry.toString());
      entry = null;
    }
  }

  private void findNextTag() {
    boolean found = tags.find();
    while (found && tags.group(1) == null) {
      found = tags.find();
    }
  }

  private SAXParseException refusal(String cause) {
    return new SAXParseException(cause, locator);
  }
}
