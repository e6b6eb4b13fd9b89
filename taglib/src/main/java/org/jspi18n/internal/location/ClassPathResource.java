package org.jspi18n.internal.location;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file on the class path. One on disk is read directly, so that no cache hides an edit. */
record ClassPathResource(
    ClassLoader loader, String folder, String relativePath, @Nullable Path file)
    implements Resource {
  @Override
  public String name() {
    return "classpath:" + folder + relativePath;
  }

  @Override
  public InputStream open() throws IOException {
    return file != null
        ? Files.newInputStream(file)
        : ArchivedResource.open(loader.getResource(folder + relativePath));
  }

  @Override
  public List<String> shadowed() throws IOException {
    return Collections.list(loader.getResources(folder + relativePath)).stream()
        .map(URL::toString)
        .distinct()
        .skip(1)
        .collect(Collectors.toList());
  }
}
