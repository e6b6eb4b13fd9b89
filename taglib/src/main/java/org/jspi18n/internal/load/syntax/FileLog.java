package org.jspi18n.internal.load.syntax;

import java.util.function.Consumer;

/** Takes the warnings about one file. */
public record FileLog(String file, Consumer<Problem> warnings) {
  public static final FileLog SILENT = new FileLog("", problem -> {});

  public void notRead(int line, String message) {
    warnings.accept(new Problem(Problem.Kind.NOT_READ, file, line, 0, message));
  }

  public void guess(int line, String message) {
    warnings.accept(new Problem(Problem.Kind.GUESS, file, line, 0, message));
  }
}
