package org.jspi18n.tools.cli;

import org.jspecify.annotations.Nullable;

/** Starts the jar. It is compiled for Java 8, so that an old Java is told what it needs. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) {
    String refusal = refusal("run this jar with that one's bin/java");
    if (refusal != null) {
      System.err.println("error: " + refusal);
      System.exit(2);
    }
    Main.main(args);
  }

  /** Why this Java cannot run the tools, and what to do once there is another; null if it can. */
  public static @Nullable String refusal(String remedy) {
    String version = System.getProperty("java.specification.version");
    return Double.parseDouble(version) >= 17
        ? null
        : "the jsp-i18n tools need Java 17 or later, and this is Java "
            + version
            + ". Install a newer one beside it, and "
            + remedy
            + ". Your application can stay on its own Java.";
  }
}
