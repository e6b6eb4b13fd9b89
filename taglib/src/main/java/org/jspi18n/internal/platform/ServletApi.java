package org.jspi18n.internal.platform;

import org.jspi18n.internal.support.Logging;

/** Tells whether this jar is the one for the container, of the two that the build makes. */
final class ServletApi {
  /** The build renames it for the javax jar, and so does a server that converts a jar. */
  private static final String OURS = "jakarta.servlet.ServletContext";

  private ServletApi() {}

  /** Takes the container's own ServletContext interface. */
  static void require(Class<?> servletContext) {
    if (servletContext.getName().equals(OURS)) {
      return;
    }
    String api = servletContext.getPackage().getName();
    String message =
        "jsp-i18n cannot start: this container has "
            + api
            + ", which "
            + new Jar(ServletApi.class)
            + " is not built for. Replace it with the jar "
            + (api.startsWith("javax") ? "that has" : "without")
            + " the classifier javax (a name that ends in -javax.jar).";
    // Jetty drops the cause of an initializer's failure.
    Logging.warn(message);
    throw new IllegalStateException(message);
  }
}
