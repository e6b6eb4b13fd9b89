package org.jspi18n.internal.platform;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The jar that a class was loaded from. */
final class Jar {
  private final String classFile;
  private final @Nullable URL classUrl;

  Jar(Class<?> type) {
    classFile = "/" + type.getName().replace('.', '/') + ".class";
    classUrl = type.getResource(classFile);
  }

  /** The version that Maven noted in it for {@code group/artifact}; null if there is none. */
  @Nullable String version(String artifact) {
    if (classUrl == null) {
      return null;
    }
    String note = "/META-INF/maven/" + artifact + "/pom.properties";
    try {
      URLConnection connection =
          new URL(classUrl, classUrl.toString().replace(classFile, note)).openConnection();
      // A cached connection would keep the jar open after an undeploy.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        Properties properties = new Properties();
        properties.load(in);
        return properties.getProperty("version");
      }
    } catch (IOException repackaged) {
      return null;
    }
  }

  /** Where it is, for a message. */
  @Override
  public String toString() {
    return classUrl == null
        ? "an unknown place"
        : classUrl.toString().replace(classFile, "").replaceAll("^jar:|!$", "");
  }
}
