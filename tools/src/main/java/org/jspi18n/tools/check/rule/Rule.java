package org.jspi18n.tools.check.rule;

/** Looks for one kind of fault, or a few that are found together. */
@FunctionalInterface
interface Rule {
  void check(Subject subject);
}
