package org.jspi18n.tools.extract.listing;

/** A kind of place that texts stand in, which is a row of the report's table. */
public enum Area {
  MARKUP("Pages: text and attributes"),
  SCRIPTS("Pages: scripts"),
  CODE("Pages: Java and EL"),
  SCRIPT_FILES("Script files"),
  HTML_FILES("HTML files and templates"),
  CONFIGURATION("XML configuration"),
  CLASSES("Java classes");

  final String title;

  Area(String title) {
    this.title = title;
  }
}
