package org.jspi18n.it.release;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** The TLD, and what precompiled pages call in the handlers. */
final class TagSurface {
  private TagSurface() {}

  static Surface read() throws IntrospectionException {
    Surface surface = new Surface();
    Xml tld = Xml.ofResource("/META-INF/jsp-i18n.tld");
    surface.offers("taglib", "uri " + tld.text("uri"));
    surface.offers("taglib", "schema " + tld.text("@version"));
    for (Xml listener : tld.all("listener")) {
      String name = listener.text("listener-class");
      if (!name.contains(".internal.")) {
        surface.offers("taglib", "listener " + name);
      }
    }
    for (Xml function : tld.all("function")) {
      surface.offers(
          "function " + function.text("name"),
          function.text("function-signature") + " in " + function.text("function-class"));
    }
    for (Xml tag : tld.all("tag")) {
      String subject = "tag " + tag.text("name");
      describeTag(subject, tag, surface);
      describeHandler(subject, tag, surface);
    }
    return surface;
  }

  private static void describeTag(String subject, Xml tag, Surface surface) {
    surface.offers(subject, "use");
    if (!tag.text("body-content").equals("empty")) {
      surface.offers(subject, "body " + tag.text("body-content"));
    }
    boolean dynamic = tag.is("dynamic-attributes");
    if (dynamic) {
      surface.offers(subject, "dynamic attributes");
    }
    for (Xml attribute : tag.all("attribute")) {
      String name = attribute.text("name");
      surface.offers(subject, "attribute " + name + " of " + attribute.text("type"));
      if (attribute.is("rtexprvalue")) {
        surface.offers(subject, "attribute " + name + " as an expression");
      }
      if (attribute.is("required")) {
        surface.demands(subject, "attribute " + name);
      }
      if (dynamic) {
        surface.demands(subject, "that no variable is named " + name);
      }
    }
  }

  private static void describeHandler(String subject, Xml tag, Surface surface)
      throws IntrospectionException {
    Class<?> handler = JavaSurface.load(tag.text("tag-class"));
    if (Modifier.isPublic(handler.getModifiers())
        && !Modifier.isAbstract(handler.getModifiers())
        && Stream.of(handler.getConstructors()).anyMatch(each -> each.getParameterCount() == 0)) {
      surface.offers(subject, "handler new " + handler.getName() + "()");
    }
    JavaSurface.supertypes(handler)
        .filter(type -> type.isInterface() && type.getName().startsWith("jakarta.servlet.jsp."))
        .forEach(type -> surface.offers(subject, "handler interface " + type.getSimpleName()));
    List<String> attributes = tag.all("attribute").stream().map(each -> each.text("name")).toList();
    for (PropertyDescriptor property : Introspector.getBeanInfo(handler).getPropertyDescriptors()) {
      Method setter = property.getWriteMethod();
      if (setter != null && attributes.contains(property.getName())) {
        surface.offers(subject, "handler method " + JavaSurface.signature(setter));
      }
    }
  }
}
