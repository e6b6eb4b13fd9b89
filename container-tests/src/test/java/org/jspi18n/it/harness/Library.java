package org.jspi18n.it.harness;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The ways to put the library in a webapp. */
public enum Library {
  ORDINARY("library", "runtime"),
  /** The ordinary jar, with the oldest release of each library that it accepts. */
  OLDEST("library", "oldest"),
  /** Beside copies of its libraries that are too old for it to use. */
  STANDALONE("standalone", "too-old");

  private final String ours;
  private final String others;

  Library(String ours, String others) {
    this.ours = ours;
    this.others = others;
  }

  /** The ordinary one, unless a property such as {@code -Djar=standalone} names another. */
  public static Library selected() {
    return valueOf(System.getProperty("jar", "ordinary").toUpperCase(Locale.ROOT));
  }

  /** The jars by their names, for {@code javax} or {@code jakarta}. */
  public Map<String, Path> jars(String namespace) {
    Map<String, Path> jars = new LinkedHashMap<>();
    Container.jars(ours + "-" + namespace, others)
        .forEach(jar -> jars.put(jar.getFileName().toString(), jar));
    return jars;
  }
}
