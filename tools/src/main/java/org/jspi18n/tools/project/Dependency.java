package org.jspi18n.tools.project;

import org.apache.commons.lang3.math.NumberUtils;

/**
 * A library that an application has.
 *
 * @param group empty for a jar in {@code WEB-INF/lib}
 * @param version empty if it is not known
 */
public record Dependency(String group, String artifact, String version) {
  /** The first number of its version; 0 if that is not known. */
  public int major() {
    return NumberUtils.toInt(version.replaceFirst("\\D.*", ""));
  }
}
