package org.jspi18n.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the library logs while it is open, and keeps it off the console. */
public final class Log extends Handler implements AutoCloseable {
  private final Logger logger = Logger.getLogger("org.jspi18n");
  private final List<String> messages = new CopyOnWriteArrayList<>();

  public Log() {
    logger.addHandler(this);
    logger.setUseParentHandlers(false);
  }

  public List<String> messages() {
    return messages;
  }

  @Override
  public void publish(LogRecord record) {
    messages.add(record.getMessage());
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
