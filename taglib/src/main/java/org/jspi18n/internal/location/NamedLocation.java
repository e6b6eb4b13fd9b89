package org.jspi18n.internal.location;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A location, and the setting that asked for it.
 *
 * @param setting names it in an error
 */
public record NamedLocation(String setting, Location location) {
  /** The files in the order of their paths, in which the later one wins. */
  public List<Resource> files() throws IOException {
    return location.list().stream()
        .sorted(Comparator.comparing(Resource::relativePath))
        .collect(Collectors.toList());
  }
}
