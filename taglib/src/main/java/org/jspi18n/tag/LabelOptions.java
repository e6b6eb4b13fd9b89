package org.jspi18n.tag;

import jakarta.servlet.jsp.PageContext;
import java.io.IOException;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.tag.Attributes.VarScope;

/** A label's optional attributes as typed. They are checked at use, where a tag may throw. */
final class LabelOptions {
  String jointType = "";
  String part = "";
  String markup = "";
  String escape = "";
  String className = "";
  String tagName = "";
  String var = "";
  String scope = "";

  RenderOptions forRendering() {
    return new RenderOptions(
        Attributes.oneOf("escape", escape, Escape.HTML),
        Attributes.oneOf("jointType", jointType, JointType.AND),
        markup.isEmpty() ? null : Attributes.oneOf("markup", markup, Markup.TEXT),
        Attributes.part(part),
        null);
  }

  /** Wraps the text, and prints or stores it. */
  void deliver(String text, PageContext page) throws IOException {
    VarScope varScope = Attributes.oneOf("scope", scope, VarScope.PAGE);
    String output = wrap(text);
    if (var.isEmpty()) {
      page.getOut().write(output);
    } else if (varScope == VarScope.SESSION && page.getSession() == null) {
      throw new IllegalArgumentException("scope is session, but this page has session=\"false\"");
    } else {
      page.setAttribute(var, output, varScope.constant());
    }
  }

  private String wrap(String text) {
    String element = Attributes.wrapper(tagName, className);
    if (element.isEmpty()) {
      return text;
    }
    String classAttribute = className.isEmpty() ? "" : " class=\"" + Escape.html(className) + "\"";
    return "<" + element + classAttribute + ">" + text + "</" + element + ">";
  }
}
