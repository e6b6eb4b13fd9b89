package org.jspi18n.internal.location;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on disk, read directly so that no container's cache hides an edit. */
public record FileResource(String name, String relativePath, Path file) implements Resource {
  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(file);
  }
}
