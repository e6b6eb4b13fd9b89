package org.jspi18n.internal.support;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Logs each distinct warning once, and falls silent when it has remembered enough of them. */
public final class Warnings {
  private static final int CAPACITY = 4096;
  private static final int QUOTED_LENGTH = 120;

  private final Set<String> logged = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean full = new AtomicBoolean();
  private final String subject;

  /** A record of warnings about one subject, so that a flood of one kind cannot hide another. */
  public Warnings(String subject) {
    this.subject = subject;
  }

  /** Logs the message unless it has been logged before. */
  public void warn(String message) {
    warn(message, () -> "");
  }

  /** The same, with an ending that is worked out only if the message is logged. */
  public void warn(String message, Supplier<String> ending) {
    if (full.get() || logged.contains(message) || !logged.add(message)) {
      return;
    }
    Logging.warn(message + ending.get());
    if (logged.size() >= CAPACITY && full.compareAndSet(false, true)) {
      Logging.warn(CAPACITY + " warnings about " + subject + ": no more are logged");
      logged.clear();
    }
  }

  /** Text that may be a visitor's, made fit for a message: short, on one line and no markup. */
  public static String quote(@Nullable Object value) {
    String text = String.valueOf(value);
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), QUOTED_LENGTH); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || "<>\"\u2028\u2029".indexOf(c) >= 0) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(text.length() > QUOTED_LENGTH ? "...\"" : "\"").toString();
  }
}
