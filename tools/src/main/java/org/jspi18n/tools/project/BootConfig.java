package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Place;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Spring Boot's properties, read from the class path in Boot's order, with the profiles that they
 * activate.
 */
public final class BootConfig {
  private static final Pattern CONTEXT_PARAMETER =
      Pattern.compile("(?i)server\\.(?:servlet\\.)?context[-_]?parameters\\.?\\[?(.+?)]?");
  private static final String MESSAGES = "spring.messages.";
  private static final int DEEPEST = 12;

  private final ClassPath classPath;
  private final Function<Path, String> names;
  private final Map<String, String> ofBuild;
  private final Set<String> filesRead = new HashSet<>();

  /** Each overrides those before it. */
  private final List<Map<String, Setting>> documents = new ArrayList<>();

  private final Map<String, Setting> properties = new TreeMap<>();
  private final List<Setting> unknown = new ArrayList<>();
  private @Nullable Place file;

  /** Messages call each file by the name that the function gives it. */
  public BootConfig(
      ClassPath classPath, Map<String, String> ofBuild, Function<Path, String> names) {
    this.classPath = classPath;
    this.ofBuild = ofBuild;
    this.names = names;
    readAll("application");
    merge(List.of());
    List<String> profiles = new ArrayList<>(itemsOf("spring.profiles.include"));
    profiles.addAll(itemsOf("spring.profiles.active"));
    List<String> active = profiles.isEmpty() ? List.of("default") : profiles;
    active.forEach(profile -> readAll("application-" + profile));
    merge(active);
  }

  private void readAll(String stem) {
    for (String folder : List.of("", "config/")) {
      Stream.of(".yaml", ".yml", ".properties").forEach(ending -> read(folder + stem + ending));
    }
  }

  /** Reads a file with its imports, and returns whether it is there. */
  private boolean read(String name) {
    Path path = classPath.find(name);
    if (path == null || !filesRead.add(name)) {
      return path != null;
    }
    file = new Place(names.apply(path), 0);
    try {
      for (Map<String, Setting> document : documentsOf(Folders.textOf(path), file.file())) {
        documents.add(document);
        Stream.ofNullable(document.get("spring.config.import"))
            .forEach(imports -> readImports(imports, name, document));
      }
    } catch (IOException | YAMLException malformed) {
      String cause =
          StringUtils.normalizeSpace("the file cannot be read: " + malformed.getMessage());
      unknown.add(new Setting(cause, new Place(names.apply(path), 0)));
    }
    return true;
  }

  private void readImports(Setting imports, String importer, Map<String, Setting> document) {
    int first = documents.size();
    for (String item : imports.items()) {
      String name = item.replaceFirst("^optional:", "");
      String path =
          name.startsWith("classpath:")
              ? name.replaceFirst("^classpath:/?", "")
              : importer.substring(0, importer.lastIndexOf('/') + 1) + name;
      // An optional file outside the application is for one machine's own values.
      if ((path.contains(":") || !read(path))
          && !item.matches("optional:(classpath:|file:)?[^:]*")) {
        unknown.add(new Setting("Boot imports " + item, imports.place()));
      }
    }
    Setting profile = profileOf(document);
    if (profile != null) {
      documents
          .subList(first, documents.size())
          .forEach(each -> each.putIfAbsent("spring.profiles", profile));
    }
  }

  private static List<Map<String, Setting>> documentsOf(String text, String name)
      throws IOException {
    List<Map<String, Setting>> documents = new ArrayList<>();
    if (name.endsWith(".properties")) {
      String above = "";
      for (String part : text.split("(?m)^[#!]---[ \t]*$", -1)) {
        documents.add(new TreeMap<>());
        Setting.inProperties(name, above + part)
            .forEach((key, setting) -> put(key, setting, documents.get(documents.size() - 1)));
        above += part.replaceAll("[^\n]", "");
      }
      return documents;
    }
    // Maven's @project.version@ is no YAML until it is filled in.
    for (Node node :
        new Yaml().composeAll(new StringReader(text.replaceAll("@([\\w.-]+)@", "\\${$1}")))) {
      documents.add(new TreeMap<>());
      flatten("", node, name, documents.get(documents.size() - 1));
    }
    return documents;
  }

  private static void flatten(String key, Node node, String name, Map<String, Setting> document) {
    if (!(node instanceof MappingNode map)) {
      String value =
          (node instanceof SequenceNode list ? list.getValue().stream() : Stream.of(node))
              .map(BootConfig::scalar)
              .collect(Collectors.joining(","));
      put(key, new Setting(value, new Place(name, node.getStartMark().getLine() + 1)), document);
    } else if (StringUtils.countMatches(key, '.') < DEEPEST) {
      for (NodeTuple entry : map.getValue()) {
        String below = (key.isEmpty() ? "" : key + ".") + scalar(entry.getKeyNode());
        flatten(below, entry.getValueNode(), name, document);
      }
    }
  }

  private static String scalar(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  /** The items of a list, such as {@code basename[0]}, make one value. */
  private static void put(String key, Setting setting, Map<String, Setting> document) {
    String name =
        CONTEXT_PARAMETER.matcher(key).matches() ? key : relaxed(key.replaceFirst("\\[\\d+]$", ""));
    Setting earlier = key.endsWith("]") ? document.get(name) : null;
    document.put(
        name,
        earlier == null
            ? setting
            : new Setting(earlier.value() + "," + setting.value(), earlier.place()));
  }

  /** To Boot, {@code baseName}, {@code base-name} and {@code basename} are one name. */
  public static String relaxed(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }

  private static @Nullable Setting profileOf(Map<String, Setting> document) {
    return document.getOrDefault(
        "spring.config.activate.onprofile", document.get("spring.profiles"));
  }

  private void merge(List<String> active) {
    Predicate<String> holds =
        name -> name.startsWith("!") != active.contains(name.replace("!", ""));
    for (Map<String, Setting> document : documents) {
      Setting profile = profileOf(document);
      boolean plain = profile != null && !profile.value().matches(".*[&(].*");
      if (profile == null
          || (plain
              && !active.isEmpty()
              && Stream.of(profile.value().split("[,|\\s]+")).anyMatch(holds))) {
        properties.putAll(document);
      } else if (!plain
          && !active.isEmpty()
          && document.keySet().stream().anyMatch(key -> key.startsWith(MESSAGES))) {
        unknown.add(new Setting("they depend on the profiles " + profile.value(), profile.place()));
      }
    }
  }

  /** The value of a property of Boot's or else of the build's; or null. */
  public @Nullable String valueOf(String name) {
    Setting setting = properties.get(relaxed(name));
    return setting == null || setting.value().contains(name) ? ofBuild.get(name) : setting.value();
  }

  private Setting filled(Setting setting) {
    return new Setting(
        Objects.requireNonNullElse(
                Placeholders.fill(setting.value(), this::valueOf), setting.value())
            .strip(),
        setting.place());
  }

  private List<String> itemsOf(String name) {
    return Stream.ofNullable(properties.get(name))
        .flatMap(setting -> filled(setting).items().stream())
        .toList();
  }

  public Map<String, Setting> contextParameters() {
    return below(CONTEXT_PARAMETER, setting -> setting);
  }

  /** What is set below {@code spring.messages}, by {@link #relaxed} names. */
  public Map<String, Setting> messages() {
    return below(Pattern.compile(Pattern.quote(MESSAGES) + "(.+)"), this::filled);
  }

  private Map<String, Setting> below(Pattern keys, UnaryOperator<Setting> read) {
    Map<String, Setting> found = new HashMap<>();
    for (Map.Entry<String, Setting> property : properties.entrySet()) {
      Matcher key = keys.matcher(property.getKey());
      if (key.matches()) {
        found.put(key.group(1), read.apply(property.getValue()));
      }
    }
    return found;
  }

  /** What could not be read as Boot would, each as the end of a sentence. */
  public List<Setting> unknown() {
    return unknown;
  }

  /** The context parameters that a file of Boot's with this text sets whatever the profile. */
  public static Map<String, String> contextParametersIn(String text, String name) {
    Map<String, String> parameters = new HashMap<>();
    try {
      for (Map<String, Setting> document : documentsOf(text, name)) {
        if (profileOf(document) == null) {
          document.forEach(
              (key, setting) -> {
                Matcher parameter = CONTEXT_PARAMETER.matcher(key);
                if (parameter.matches()) {
                  parameters.put(parameter.group(1), setting.value());
                }
              });
        }
      }
      return parameters;
    } catch (IOException | YAMLException malformed) {
      return Map.of();
    }
  }

  /** One of its files; null if there is none. */
  public @Nullable Place file() {
    return file;
  }
}
