package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Folders;

/** Finds the message source in Spring's XML files, and its parents. */
final class SpringXml {
  private static final String PARENT = "parentMessageSource";

  private final Bundles bundles;
  private final List<XmlElement> files = new ArrayList<>();
  private final Set<XmlElement> seen = new HashSet<>();

  private SpringXml(Bundles bundles) {
    this.bundles = bundles;
  }

  static void read(Webapp webapp, Bundles bundles) throws IOException {
    SpringXml spring = new SpringXml(bundles);
    List<Path> candidates = new ArrayList<>(webapp.classPath().xmlFiles());
    // A servlet's context is asked before the root context.
    candidates.sort(Comparator.comparing(file -> !file.toString().endsWith("-servlet.xml")));
    for (Path file : candidates) {
      String text = Folders.textOf(file);
      if (text.contains("essageSource") && text.contains("beans")) {
        bundles.readXml(Framework.SPRING, file).forEach(spring.files::add);
      }
    }
    spring.beansNamed(MessageSourceConfig.NAME).forEach(spring::add);
  }

  private Stream<XmlElement> elements(String name) {
    return files.stream().flatMap(root -> root.descendants(name));
  }

  private List<XmlElement> beansNamed(String wanted) {
    Set<String> names = new HashSet<>(Set.of(wanted));
    elements("alias")
        .filter(alias -> alias.attribute("alias").equals(wanted))
        .forEach(alias -> names.add(alias.attribute("name")));
    return elements("bean")
        .filter(
            bean ->
                Stream.of((bean.attribute("id") + "," + bean.attribute("name")).split("[,;\\s]+"))
                    .anyMatch(names::contains))
        .toList();
  }

  private void add(XmlElement bean) {
    if (!seen.add(bean)) {
      return;
    }
    List<XmlElement> definitions = new ArrayList<>(List.of(bean));
    // A bean inherits the class and the properties of the one that its parent attribute names.
    for (int i = 0; i < definitions.size(); i++) {
      String parent = definitions.get(i).attribute("parent");
      beansNamed(parent).stream()
          .filter(each -> !parent.isEmpty() && !definitions.contains(each))
          .forEach(definitions::add);
    }
    String type =
        definitions.stream()
            .map(each -> each.attribute("class"))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    MessageSourceConfig source = new MessageSourceConfig(type, bean.place());
    Map<String, List<String>> properties = new LinkedHashMap<>();
    for (XmlElement definition : definitions) {
      definition
          .attributes()
          .forEach(
              (name, value) -> {
                if (name.startsWith("p:")) {
                  properties.putIfAbsent(name.substring("p:".length()), List.of(value));
                }
              });
      definition
          .children("property")
          .forEach(
              property -> properties.putIfAbsent(property.attribute("name"), valuesOf(property)));
    }
    properties.forEach(source::set);

    source.addTo(bundles);
    addParent(bean);
  }

  private static List<String> valuesOf(XmlElement property) {
    return property.attributes().containsKey("value")
        ? List.of(property.attribute("value"))
        : property.descendants("value").map(XmlElement::text).toList();
  }

  private void addParent(XmlElement bean) {
    List<String> references = new ArrayList<>(List.of(bean.attribute("p:" + PARENT + "-ref")));
    for (XmlElement property :
        bean.children("property").filter(each -> each.attribute("name").equals(PARENT)).toList()) {
      property.children("bean").forEach(this::add);
      references.add(property.attribute("ref"));
      property
          .children("ref")
          .forEach(reference -> references.addAll(reference.attributes().values()));
    }
    references.removeIf(String::isEmpty);
    for (String reference : references) {
      List<XmlElement> parents = beansNamed(reference);
      parents.forEach(this::add);
      if (parents.isEmpty()) {
        bundles.addUnknown(
            Framework.SPRING, bean.place(), "the parent " + reference + " is defined elsewhere");
      }
    }
  }
}
