package org.jspi18n.tools.check;

import java.io.IOException;
import java.util.function.Consumer;

/** Looks for one kind of fault, or a few that are found together. */
@FunctionalInterface
interface Rule {
  void check(Subject subject, Consumer<Finding> findings) throws IOException;
}
