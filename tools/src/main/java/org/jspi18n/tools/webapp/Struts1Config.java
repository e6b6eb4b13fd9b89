package org.jspi18n.tools.webapp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.project.WebXml;
import org.jspi18n.tools.project.XmlElement;

/** Finds the message resources of Struts 1, in the files that its servlet is given. */
final class Struts1Config {
  private static final String DEFAULT_FILE = "/WEB-INF/struts-config.xml";
  private static final String DEFAULT_KEY = "org.apache.struts.action.MESSAGE";

  private Struts1Config() {}

  static void read(Webapp webapp, Bundles bundles) {
    // A module's prefix follows "config" in the name of its parameter, and each of its keys.
    Map<String, List<String>> modules = new TreeMap<>();
    for (XmlElement servlet : webapp.webXml().elements("servlet").toList()) {
      Map<String, Setting> parameters = WebXml.settings(servlet.children("init-param"));
      for (Map.Entry<String, Setting> files : parameters.entrySet()) {
        if (files.getKey().matches("config(/.*)?") && isStruts(servlet, files.getValue())) {
          String module = files.getKey().substring("config".length());
          modules
              .computeIfAbsent(module, absent -> new ArrayList<>())
              .addAll(files.getValue().items());
        }
      }
    }
    modules.putIfAbsent("", List.of(DEFAULT_FILE));
    modules.forEach((module, files) -> read(module, files, webapp, bundles));
    for (XmlElement servlet : webapp.webXml().elements("servlet").toList()) {
      // Struts 1.0 named the default bundle here, and later versions pass over it.
      Setting application = WebXml.settings(servlet.children("init-param")).get("application");
      if (application != null
          && servlet.text("servlet-class").endsWith("ActionServlet")
          && bundles.keyed(Framework.STRUTS1, "") == null) {
        bundles.add(Framework.STRUTS1, "", application.value(), application.place(), Map.of());
      }
    }
  }

  /** Other servlets have a {@code config} too, and applications subclass this one. */
  private static boolean isStruts(XmlElement servlet, Setting files) {
    return (servlet.text("servlet-name") + servlet.text("servlet-class") + files.value())
        .matches("(?is).*(action|struts).*");
  }

  private static void read(String module, List<String> files, Webapp webapp, Bundles bundles) {
    Map<String, XmlElement> byKey = new LinkedHashMap<>();
    for (String name : files) {
      String path = name.replaceFirst("^/", "");
      Path file =
          Objects.requireNonNullElse(
              webapp.classPath().find(path), webapp.project().webapp().resolve(path));
      if (name.endsWith(".xml") && Files.isRegularFile(file)) {
        bundles
            .readXml(Framework.STRUTS1, file)
            .flatMap(root -> root.children("message-resources"))
            .forEach(each -> byKey.put(each.attribute("key").replace(DEFAULT_KEY, ""), each));
      }
    }
    byKey.forEach((key, resources) -> add(key + module, resources, bundles));
  }

  private static void add(String key, XmlElement resources, Bundles bundles) {
    Map<String, String> options = new HashMap<>(resources.attributes());
    options.keySet().removeAll(Set.of("key", "parameter"));
    for (XmlElement each : resources.children("set-property").toList()) {
      options.put(each.attribute("property") + each.attribute("key"), each.attribute("value"));
    }
    String factory = resources.attribute("factory");
    if (!factory.isEmpty() && !factory.endsWith(".PropertyMessageResourcesFactory")) {
      bundles.addUnknown(Framework.STRUTS1, resources.place(), "the texts come from " + factory);
    }
    // The parameter of another factory may be anything.
    String parameter = resources.attribute("parameter");
    if (parameter.matches("[\\w./-]+")) {
      bundles.add(
          Framework.STRUTS1, key, parameter.replaceFirst("^/", ""), resources.place(), options);
    }
  }
}
