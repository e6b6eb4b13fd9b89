package org.jspi18n.tools.exchange.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Decoding;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.Place;

/**
 * A file to import.
 *
 * @param language the one that the user has named for it; or null
 * @param guesses is told of each guess, such as of an encoding
 */
public record ReturnedFile(Path path, @Nullable Language language, Consumer<String> guesses) {
  static final int MOST_BYTES = 64 << 20;

  private static final int HEAD = 8192;
  private static final Pattern LANGUAGE =
      Pattern.compile("(?:target-language=[\"']|trgLang=[\"']|\"Language: *)([\\w-]++)");
  private static final Pattern CHARSET =
      Pattern.compile("(?:charset=|<\\?xml[^>]*encoding *= *[\"'])([A-Za-z][\\w.-]*+)");

  /** Refuses a file that is absent or too large, before any of it is read. */
  void check() throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException("there is no file " + path);
    }
    checkSize(Files.size(path));
  }

  void checkSize(long bytes) throws IOException {
    if (bytes > MOST_BYTES) {
      throw unreadable(
          0, "it is over the limit of 64 MB, zipped or not; split it into several files");
    }
  }

  /**
   * Its text. Editors change a file's encoding and leave what it says of it, so the bytes come
   * first.
   */
  String text() throws IOException {
    check();
    byte[] bytes = Files.readAllBytes(path);
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1);
    Matcher charset = CHARSET.matcher(head);
    String declared =
        charset.find() && Charset.isSupported(charset.group(1)) ? charset.group(1) : "UTF-8";
    if (head.startsWith("<?xml")) {
      // Keeps the decoder from taking the declaration's word.
      bytes[0] = ' ';
    }
    Matcher named = LANGUAGE.matcher(head);
    List<String> guessed = new ArrayList<>();
    String text =
        Decoding.textOf(
            path.toString(),
            bytes,
            language == null && named.find() ? Language.parse(named.group(1)) : language,
            guessed::add);
    if (guessed.isEmpty() || Charset.forName(declared).name().startsWith("UTF-")) {
      guessed.forEach(guesses);
    } else {
      text = new String(bytes, declared);
    }
    return head.startsWith("<?xml") ? "<" + text.substring(1) : text;
  }

  Place placeOf(int line) {
    return new Place(path.toString(), line);
  }

  IOException unreadable(int line, String cause) {
    return new IOException(placeOf(line) + ": " + cause);
  }
}
