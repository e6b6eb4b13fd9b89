package org.jspi18n.it.release;

import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.regex.Pattern;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.WebApp;

/** EL and the settings. It asks a running webapp, because the classes behind them may move. */
final class WebappSurface {
  /** Has the library start again, and notes each context parameter that it asks for. */
  private static final String SETTINGS_PAGE =
      """
      <% jakarta.servlet.ServletContext real = application;
      java.util.List<Object> asked = new java.util.ArrayList<>();
      org.jspi18n.web.I18n.catalog((ServletContext) java.lang.reflect.Proxy.newProxyInstance(
          getClass().getClassLoader(), new Class<?>[] {ServletContext.class}, (proxy, method, arguments) -> {
            if (method.getName().equals("getInitParameter")) { asked.add(arguments[0]); }
            return method.getName().endsWith("Attribute") ? null : method.invoke(real, arguments);
          }));
      for (Object name : asked) { out.println(name); } %>
      """;

  private static final WebApp APP =
      Container.TOMCAT_10
          .newApp()
          .library(Library.ORDINARY)
          .withoutJstl()
          .filter()
          .dictionary("en.yml", "a: b")
          .deploy();

  private WebappSurface() {}

  static Surface settings() {
    Surface surface = new Surface();
    APP.render(SETTINGS_PAGE)
        .lines()
        .filter(name -> name.startsWith("i18n."))
        .forEach(name -> surface.offers("webapp", "setting " + name));
    return surface;
  }

  /** A parameter that has become an Object still takes what the released one took. */
  static Surface el(Surface released) throws IntrospectionException {
    Surface surface = new Surface();
    String print = "${i18n.getClass().name} ${i18n.languages[0].getClass().name}";
    String[] classes = APP.render(print + " <i18n:scope>" + print + "</i18n:scope>").split(" ");
    describe("i18n behind the filter", classes[0], surface);
    describe("language behind the filter", classes[1], surface);
    describe("i18n in a scope", classes[2], surface);
    describe("language in a scope", classes[3], surface);
    released.lines().stream()
        .filter(line -> surface.lines().stream().anyMatch(now -> accepts(now, line)))
        .forEach(surface.lines()::add);
    return surface;
  }

  private static boolean accepts(String method, String call) {
    return call.matches(
        Pattern.quote(method).replaceAll("\\bObject(?=[,)])", "\\\\E[\\\\w.]+\\\\Q"));
  }

  private static void describe(String subject, String className, Surface surface)
      throws IntrospectionException {
    Class<?> type = JavaSurface.load(className);
    BeanInfo bean = Introspector.getBeanInfo(type, Object.class);
    for (PropertyDescriptor property : bean.getPropertyDescriptors()) {
      if (property.getReadMethod() != null) {
        surface.offers(
            subject,
            "property " + property.getName() + " of " + property.getPropertyType().getSimpleName());
      }
    }
    for (Method method : type.getMethods()) {
      Class<?> owner = method.getDeclaringClass();
      if (owner != Object.class && Modifier.isPublic(owner.getModifiers())) {
        surface.offers(
            subject,
            "method %s(%s) of %s"
                .formatted(
                    method.getName(),
                    JavaSurface.names(method.getParameterTypes()),
                    method.getReturnType().getSimpleName()));
      }
    }
  }
}
