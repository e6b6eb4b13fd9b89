package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads Spring Boot's {@code application.properties} and YAML, with no profile active. */
public final class BootConfig {
  private static final String MESSAGES = "spring.messages.";
  private static final Pattern CONTEXT_PARAMETER =
      Pattern.compile("server\\.(?:servlet\\.)?context[-_]?[pP]arameters\\.?\\[?(.+?)]?");
  private static final int DEEPEST = 12;

  /** Each overrides those before it. */
  private static final List<String> FILES =
      Stream.of("", "config/")
          .flatMap(
              folder ->
                  Stream.of("yaml", "yml", "properties")
                      .map(type -> folder + "application." + type))
          .toList();

  private final Map<String, Setting> properties = new TreeMap<>();
  private final List<String> unreadable = new ArrayList<>();
  private @Nullable Place file;

  public BootConfig(Webapp webapp) {
    for (String name : FILES) {
      Path path = webapp.classPath().find(name);
      if (path != null) {
        read(path, webapp.nameOf(path));
      }
    }
  }

  private void read(Path path, String name) {
    file = new Place(name, 0);
    try {
      String text = Webapp.textOf(path);
      if (name.endsWith(".properties")) {
        properties.putAll(Setting.inProperties(name, text.split("(?m)^[#!]---\\s*$", -1)[0]));
      } else {
        // Maven's @project.version@ is no YAML until it is filled in.
        Iterator<Node> documents =
            new Yaml().composeAll(new StringReader(text.replace('@', '_'))).iterator();
        if (documents.hasNext()) {
          flatten("", documents.next(), name, 0);
        }
      }
    } catch (IOException | YAMLException malformed) {
      unreadable.add(name + ": " + String.valueOf(malformed.getMessage()).replaceAll("\\s+", " "));
    }
  }

  private void flatten(String key, Node node, String name, int depth) {
    Place place = new Place(name, node.getStartMark().getLine() + 1);
    if (node instanceof SequenceNode list) {
      String items =
          list.getValue().stream().map(BootConfig::scalar).collect(Collectors.joining(","));
      properties.put(key, new Setting(items, place));
    } else if (!(node instanceof MappingNode map)) {
      properties.put(key, new Setting(scalar(node), place));
    } else if (depth < DEEPEST && key.matches("|(spring|server)(\\..*)?")) {
      for (NodeTuple entry : map.getValue()) {
        flatten(
            (key.isEmpty() ? "" : key + ".") + scalar(entry.getKeyNode()),
            entry.getValueNode(),
            name,
            depth + 1);
      }
    }
  }

  private static String scalar(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  public Map<String, Setting> contextParameters() {
    Map<String, Setting> parameters = new HashMap<>();
    properties.forEach(
        (key, setting) -> {
          Matcher parameter = CONTEXT_PARAMETER.matcher(key);
          if (parameter.matches()) {
            parameters.put(parameter.group(1), setting);
          }
        });
    return parameters;
  }

  /** Adds the message source that Boot makes for an application that has none. */
  public void addTo(Bundles bundles, boolean hasDefaultBundle) {
    unreadable.forEach(fault -> bundles.remark("Spring: not read: " + fault));
    Map<String, String> options = new HashMap<>(Map.of("defaultEncoding", "UTF-8"));
    List<Setting> baseNames = new ArrayList<>();
    properties.forEach(
        (key, setting) -> {
          if (key.startsWith(MESSAGES + "basename")) {
            baseNames.add(setting);
          } else if (key.startsWith(MESSAGES)) {
            String option = camelCase(key.substring(MESSAGES.length()));
            options.put(option.equals("encoding") ? "defaultEncoding" : option, setting.value());
          }
        });
    if (baseNames.isEmpty() && file != null && hasDefaultBundle) {
      baseNames.add(new Setting("messages", file));
    }
    for (Setting setting : baseNames) {
      for (String name : setting.items()) {
        bundles.add(
            Framework.SPRING,
            "",
            name.replaceFirst("^(classpath:)?/?", ""),
            setting.place(),
            options);
      }
    }
  }

  /** {@code alwaysUseMessageFormat} for {@code always-use-message-format}. */
  public static String camelCase(String name) {
    return Pattern.compile("[-_](\\w)")
        .matcher(name)
        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  }
}
