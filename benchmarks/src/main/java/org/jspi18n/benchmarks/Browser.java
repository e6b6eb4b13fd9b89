package org.jspi18n.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;

/** Asks a server on this machine for pages, over a connection that is kept open. */
record Browser(int port) {
  /** The header of a browser that is set to a language: {@code de,en;q=0.8}. */
  static String acceptLanguage(String tag) {
    int hyphen = tag.indexOf('-');
    return tag.equals("en")
        ? "en-US,en;q=0.9"
        : tag + (hyphen < 0 ? "" : "," + tag.substring(0, hyphen) + ";q=0.9") + ",en;q=0.8";
  }

  /** Throws unless the page is served. */
  String get(String path, String languageTag) throws IOException {
    URLConnection connection =
        URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty("Accept-Language", acceptLanguage(languageTag));
    try (InputStream body = connection.getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
