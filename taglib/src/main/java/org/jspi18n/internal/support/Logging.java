package org.jspi18n.internal.support;

import java.util.logging.Level;
import java.util.logging.Logger;

/** The library's one logger: {@code System.Logger}, or {@code java.util.logging} on Java 8. */
public final class Logging {
  private static final String NAME = "org.jspi18n";

  private Logging() {}

  /** For what a request can repeat, use {@link Warnings}. */
  public static void warn(String message) {
    log("WARNING", Level.WARNING, message);
  }

  public static void info(String message) {
    log("INFO", Level.INFO, message);
  }

  public static void debug(String message) {
    log("DEBUG", Level.FINE, message);
  }

  private static void log(String systemLevel, Level level, String message) {
    try {
      Class<?> levels = Class.forName("java.lang.System$Logger$Level");
      Object logger = System.class.getMethod("getLogger", String.class).invoke(null, NAME);
      Class.forName("java.lang.System$Logger")
          .getMethod("log", levels, String.class)
          .invoke(logger, levels.getField(systemLevel).get(null), message);
    } catch (ReflectiveOperationException onJava8) {
      Logger.getLogger(NAME).log(level, message);
    }
  }
}
