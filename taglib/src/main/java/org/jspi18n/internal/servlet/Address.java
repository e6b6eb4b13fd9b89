package org.jspi18n.internal.servlet;

import java.util.regex.Pattern;

/**
 * A path and a query on this server. Both may be a visitor's.
 *
 * @param path fit for a quoted attribute, and with one slash at its start, since two name a host
 */
record Address(String path, Query query) {
  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?]*+");

  Address {
    path = "/" + Query.escaped(path).replaceFirst("^/++", "");
  }

  /** That of a path or a URL, with or without a query. */
  static Address parse(String url) {
    String[] halves = ORIGIN.matcher(url).replaceFirst("").split("\\?", 2);
    return new Address(halves[0], new Query(halves.length > 1 ? halves[1] : null));
  }

  Address without(String parameter) {
    return new Address(path, query.without(parameter));
  }

  @Override
  public String toString() {
    return path + query;
  }
}
