package org.jspi18n.tools.check.rule;

import java.io.IOException;
import java.util.function.Consumer;

/** Looks for one kind of fault, or a few that are found together. */
@FunctionalInterface
public interface Rule {
  void check(Subject subject, Consumer<Finding> findings) throws IOException;
}
