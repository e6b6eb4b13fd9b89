package org.jspi18n.tools.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what a long run is doing. A short run prints nothing. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_MILLIS = 2000;
  private static final long REPAINT_MILLIS = 200;

  private final PrintWriter terminal;
  private final Timer timer = new Timer("jsp-i18n progress", true);
  private volatile String activity = "Reading the application";
  private volatile int done;
  private volatile int total;
  private int width;
  private boolean closed;

  Progress(PrintWriter terminal) {
    this.terminal = terminal;
  }

  /** Writes to standard error, and only if a person is watching. */
  public static Progress start() {
    Progress progress = new Progress(new PrintWriter(System.err, true, UTF_8));
    if (isOnTerminal()) {
      progress.timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              progress.paint();
            }
          },
          QUIET_MILLIS,
          REPAINT_MILLIS);
    }
    return progress;
  }

  /** Whether a person is watching. */
  public static boolean isOnTerminal() {
    return isTerminal(System.console());
  }

  /** Java 22 has a console for redirected output too, and a method that tells. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Names what is done from now on. */
  public void begin(String next) {
    total = 0;
    activity = next;
  }

  /** The items, counted on the line as a loop takes them. */
  public <T> Iterable<T> over(String next, Collection<T> items) {
    return () -> {
      activity = next;
      done = 0;
      total = items.size();
      AtomicInteger taken = new AtomicInteger();
      return items.stream().peek(item -> done = taken.incrementAndGet()).iterator();
    };
  }

  synchronized void paint() {
    if (!closed) {
      show(
          total == 0
              ? activity + "..."
              : String.format(Locale.ROOT, "%s: %,d of %,d", activity, done, total));
    }
  }

  private void show(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    terminal.flush();
    width = line.length();
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (width > 0) {
      show("");
    }
  }
}
