package org.jspi18n.internal.location;

import java.io.IOException;
import java.util.List;

/** A place that holds dictionary files. */
@FunctionalInterface
public interface Location {
  /**
   * The files that it holds now.
   *
   * @throws IOException with a message for the user, if the place is not there
   */
  List<Resource> list() throws IOException;
}
