package org.jspi18n.internal.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Dispatches;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;
import org.owasp.encoder.Encode;

/** Reads the query string itself, because {@code getParameter} would consume a form's body. */
final class Query {
  private static final Pattern UNSAFE = Pattern.compile("[^\\w.~%=+,;:@/?!$*()-]+");

  private final List<String> pairs;

  Query(@Nullable String query) {
    pairs = query == null ? Lists.of() : Lists.of(query.split("&"));
  }

  /** The query that the visitor sent. */
  static Query of(HttpServletRequest request) {
    return new Query(Dispatches.visitorsQuery(request));
  }

  List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (String pair : pairs) {
      if (isNamed(pair, name)) {
        values.add(decode(pair.substring(pair.indexOf('=') + 1)));
      }
    }
    return values;
  }

  Query without(String name) {
    StringJoiner rest = new StringJoiner("&");
    for (String pair : pairs) {
      if (!pair.equals(name) && !isNamed(pair, name)) {
        rest.add(pair);
      }
    }
    return new Query(rest.toString());
  }

  /** A link to the same page with one parameter set, escaped for a quoted attribute. */
  String linkWith(String name, String value) {
    StringJoiner link = without(name).link();
    return (name.isEmpty() ? link : link.add(name + "=" + value)).toString();
  }

  @Override
  public String toString() {
    return link().toString();
  }

  private StringJoiner link() {
    StringJoiner link = new StringJoiner("&amp;", "?", "");
    pairs.stream().filter(pair -> !pair.isEmpty()).map(Query::escaped).forEach(link::add);
    return link;
  }

  /** A part of a URL, with nothing that could end it or the attribute that it stands in. */
  static String escaped(String part) {
    return Strings.replace(part, UNSAFE, unsafe -> Encode.forUriComponent(unsafe.group()));
  }

  private static boolean isNamed(String pair, String name) {
    int equals = pair.indexOf('=');
    return equals > 0 && decode(pair.substring(0, equals)).equals(name);
  }

  private static String decode(String encoded) {
    try {
      return URLDecoder.decode(encoded, UTF_8.name());
    } catch (IllegalArgumentException | UnsupportedEncodingException malformed) {
      return "";
    }
  }
}
