package org.jspi18n.internal.inspect;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.syntax.Decoder;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.locale.Language;

/** Makes text of any file's bytes, as the library does of a dictionary's. */
public final class Decoding {
  private Decoding() {}

  /**
   * The text, less its byte-order mark.
   *
   * @param language helps to guess an encoding that is not Unicode
   * @param guesses is told of such a guess
   * @throws IOException naming the file, the line and the cause, if the bytes are no text
   */
  public static String textOf(
      String file, byte[] bytes, @Nullable Language language, Consumer<String> guesses)
      throws IOException {
    try {
      FileLog log = new FileLog(file, guess -> guesses.accept(guess.toString()));
      return Decoder.decode(bytes, file.endsWith(".properties"), language, log).text();
    } catch (UnreadableFileException unreadable) {
      throw new IOException(unreadable.in(file).toString(), unreadable);
    }
  }
}
