package org.jspi18n.tools.setup;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.translate.NumericEntityEscaper;

/** An element that is to be written, with a text or with children. */
record Xml(String name, String text, List<Xml> children) {
  static Xml of(String name, String text) {
    return new Xml(name, text, List.of());
  }

  static Xml of(String name, Xml... children) {
    return new Xml(name, "", List.of(children));
  }

  /** In ASCII, which a file of any encoding can hold. */
  static String escape(String text) {
    return StringEscapeUtils.ESCAPE_XML10.with(NumericEntityEscaper.above(0x7e)).translate(text);
  }

  /**
   * As it is typed.
   *
   * @param margin the line end and the indentation before it
   * @param step one more level of indentation
   */
  String spelt(String prefix, String margin, String step) {
    String inside =
        children.stream()
            .map(child -> margin + step + child.spelt(prefix, margin + step, step))
            .collect(Collectors.joining());
    return "<%1$s>%2$s</%1$s>"
        .formatted(prefix + name, children.isEmpty() ? escape(text) : inside + margin);
  }

  /** On one line. */
  @Override
  public String toString() {
    return spelt("", "", "");
  }
}
