package org.jspi18n.internal.location;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that may hold a dictionary. */
public interface Resource {
  /** Its name in messages. */
  String name();

  /** Its path below its location, with forward slashes. */
  String relativePath();

  InputStream open() throws IOException;

  /** The file on disk; null inside an archive, where nothing changes. */
  @Nullable Path file();
}
