package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.text.Lines;
import org.jspi18n.tools.text.Place;

/** A value in the application's configuration, and where it is set. */
public record Setting(String value, Place place) {
  private static final Pattern KEY = Pattern.compile("(?m)^[ \\t]*+([^\\s=:#!][^\\s=:]*+)");

  /** The items of a value that is a list separated by commas. */
  public List<String> items() {
    return Stream.of(value.split("[,\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  /** Whether Spring and Struts take a value for true. */
  public static boolean isTrue(String value) {
    return value.matches("(?i)true|yes|on|1");
  }

  /** Each key's text as it is, in a {@code .properties} file. */
  public static Map<String, Setting> inProperties(String file, String text) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IllegalArgumentException badEscape) {
      throw new IOException(file + ": " + badEscape.getMessage(), badEscape);
    }
    Lines lines = new Lines(text);
    Map<String, Integer> lineOfKey = new HashMap<>();
    KEY.matcher(text)
        .results()
        .forEach(key -> lineOfKey.put(key.group(1), lines.numberAt(key.start())));
    Map<String, Setting> settings = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      settings.put(
          name,
          new Setting(
              properties.getProperty(name), new Place(file, lineOfKey.getOrDefault(name, 1))));
    }
    return settings;
  }
}
