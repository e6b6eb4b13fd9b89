package org.jspi18n.internal.location;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/** A file that may hold a dictionary. */
public interface Resource {
  /** Its name in messages. */
  String name();

  /** Its path below its location, with forward slashes. */
  String relativePath();

  InputStream open() throws IOException;

  /** The file on disk; null inside an archive, where nothing changes. */
  @Nullable Path file();

  /** The URLs of later files of this name on the class path, which are not read. */
  default List<String> shadowed() throws IOException {
    return Lists.of();
  }
}
