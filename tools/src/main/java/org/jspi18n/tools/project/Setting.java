package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.text.Place;

/** A value in the application's configuration, and where it is set. */
public record Setting(String value, Place place) {
  /** The items of a value that is a list separated by commas. */
  public List<String> items() {
    return Stream.of(value.split("[,\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  /** The settings of a {@code .properties} file's text. */
  public static Map<String, Setting> inProperties(String file, String text) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IllegalArgumentException badEscape) {
      throw new IOException(file + ": " + badEscape.getMessage(), badEscape);
    }
    Map<String, Setting> settings = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      Matcher line =
          Pattern.compile("(?m)^[ \\t]*" + Pattern.quote(name) + "[\\s=:]").matcher(text);
      Place place = Place.of(file, text, line.find() ? line.start() : 0);
      settings.put(name, new Setting(properties.getProperty(name).strip(), place));
    }
    return settings;
  }
}
