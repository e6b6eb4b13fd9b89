package org.jspi18n.tools.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Says why a command could not run. */
public final class Failures {
  private Failures() {}

  /** The cause in a line; null for a fault of the tools' own, which needs its stack trace. */
  public static @Nullable String describe(Throwable thrown) {
    Throwable failure =
        thrown instanceof UncheckedIOException wrapped ? wrapped.getCause() : thrown;
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; give it more, as with java -Xmx2g or MAVEN_OPTS=-Xmx2g";
    }
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (failure instanceof InvalidPathException path
        && !StringUtils.isAsciiPrintable(path.getInput())
        && !encoding.equals("UTF-8")) {
      return path.getInput()
          + ": Java reads file names as "
          + encoding
          + " in this locale, which cannot spell this one; run with LC_ALL=C.UTF-8";
    }
    if (failure instanceof FileSystemException) {
      return failure.toString();
    }
    return failure instanceof IOException || failure instanceof IllegalArgumentException
        ? failure.getMessage()
        : null;
  }
}
