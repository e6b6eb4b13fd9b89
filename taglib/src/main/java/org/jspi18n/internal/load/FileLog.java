package org.jspi18n.internal.load;

import java.util.function.Consumer;

/** Takes the warnings about one file. */
record FileLog(String file, Consumer<Problem> warnings) {
  static final FileLog SILENT = new FileLog("", problem -> {});

  void notRead(int line, String message) {
    warnings.accept(new Problem(Problem.Kind.NOT_READ, file, line, 0, message));
  }

  void guess(int line, String message) {
    warnings.accept(new Problem(Problem.Kind.GUESS, file, line, 0, message));
  }
}
