package org.jspi18n.tools.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * Edits to one file, which need not exist yet.
 *
 * @param before all of its text, which gives its bytes in the charset; empty for a new file
 */
public record FileChange(Path path, Charset charset, String before, Edits edits) {
  /**
   * The file's new bytes.
   *
   * @throws IOException naming the file, if edits overlap or the charset cannot hold them
   */
  public byte[] after() throws IOException {
    try {
      String after = edits.applyTo(before);
      if (!charset.newEncoder().canEncode(after)) {
        throw new IOException(path + ": " + charset + " cannot hold the new text");
      }
      return after.getBytes(charset);
    } catch (IllegalStateException overlap) {
      throw new IOException(path + ": " + overlap.getMessage(), overlap);
    }
  }
}
