package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Place;

/**
 * Finds the bundles of Struts 2: the global ones, those beside actions and those that pages name.
 */
final class Struts2Config {
  private static final String RESOURCES = "struts.custom.i18n.resources";
  private static final Pattern LOCAL_BUNDLE =
      Pattern.compile("(.*/(?:package|[A-Z][A-Za-z0-9]*))(?:_\\w+)?\\.properties");

  private final Webapp webapp;
  private final Bundles bundles;
  private final Map<String, Setting> constants = new HashMap<>();
  private final Set<String> actionClasses = new HashSet<>();
  private final Set<String> filesRead = new HashSet<>();

  private Struts2Config(Webapp webapp, Bundles bundles) {
    this.webapp = webapp;
    this.bundles = bundles;
  }

  static void read(Webapp webapp, Bundles bundles) throws IOException {
    Struts2Config struts = new Struts2Config(webapp, bundles);
    // In Struts' order: each overrides those before it.
    struts.readXml("struts.xml");
    Path properties = webapp.classPath().find("struts.properties");
    if (properties != null) {
      struts.constants.putAll(
          Setting.inProperties(webapp.nameOf(properties), Folders.textOf(properties)));
    }
    struts.constants.putAll(webapp.webXml().settings("init-param"));
    struts.addGlobal();
    struts.addNamedByPages();
    if (webapp.pages().all().stream().anyMatch(page -> !page.tags(Taglib.STRUTS2, "text").isEmpty())
        || webapp.classPath().find("struts.xml") != null) {
      struts.addLocal();
    }
  }

  private void readXml(String name) {
    Path file = filesRead.add(name) ? webapp.classPath().find(name) : null;
    for (XmlElement root :
        file == null ? List.<XmlElement>of() : bundles.readXml(Framework.STRUTS2, file).toList()) {
      for (XmlElement each : root.children("constant").toList()) {
        constants.put(each.attribute("name"), new Setting(each.attribute("value"), each.place()));
      }
      root.descendants("action").forEach(action -> actionClasses.add(action.attribute("class")));
      root.children("include")
          .forEach(each -> readXml(each.attribute("file").replaceFirst("^/", "")));
    }
  }

  private void addGlobal() {
    Map<String, String> options = new HashMap<>();
    constants.forEach((name, constant) -> options.put(name, constant.value().strip()));
    Setting resources = constants.get(RESOURCES);
    if (resources != null) {
      // Struts puts each before those that it has already.
      List<String> names = new ArrayList<>(resources.items());
      Collections.reverse(names);
      names.forEach(name -> bundles.add(Framework.STRUTS2, "", name, resources.place(), options));
    }
  }

  private void addNamedByPages() {
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags(Taglib.STRUTS2, "i18n")) {
        String name = tag.literal("name");
        if (name != null && name.matches("[\\w./-]+")) {
          bundles.add(Framework.STRUTS2, name, name, webapp.placeOf(page, tag.start()), Map.of());
        }
      }
    }
  }

  /** {@code package.properties}, and a bundle that is named after a class. */
  private void addLocal() throws IOException {
    for (Path folder : webapp.classPath().folders()) {
      for (Path file : Folders.files(List.of(folder), ".properties")) {
        Matcher local = LOCAL_BUNDLE.matcher(Folders.relative(folder, file));
        if (local.matches() && isPackageOrClass(local.group(1))) {
          String name = local.group(1).replace('/', '.');
          bundles.add(Framework.STRUTS2, name, name, new Place(webapp.nameOf(file), 0), Map.of());
        }
      }
    }
  }

  private boolean isPackageOrClass(String path) {
    return path.endsWith("/package")
        || path.endsWith("Action")
        || actionClasses.contains(path.replace('/', '.'))
        || webapp.classPath().find(path + ".class") != null
        || webapp.project().sources().stream()
            .anyMatch(folder -> Files.exists(folder.resolve(path + ".java")));
  }
}
