package org.jspi18n.tools.text;

import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where something is written.
 *
 * @param line from 1; 0 where there are no lines, as on the command line
 */
public record Place(String file, int line) {

  /** Its file, were it named from a folder; null if there is none, as for a place in a jar. */
  public @Nullable Path fileIn(Path folder) {
    File named = new File(file);
    File found = named.isAbsolute() ? named : new File(folder.toAbsolutePath().toFile(), file);
    return found.isFile() ? found.toPath().normalize() : null;
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
