package org.jspi18n.internal.location;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file inside a jar or a WAR. */
public record ArchivedResource(String name, String relativePath, Locator locator)
    implements Resource {
  /** Asks a class loader or a container where the file is. */
  @FunctionalInterface
  public interface Locator {
    @Nullable URL locate() throws IOException;
  }

  @Override
  public InputStream open() throws IOException {
    return open(locator.locate());
  }

  static InputStream open(@Nullable URL url) throws IOException {
    if (url == null) {
      throw new IOException("it is listed, but cannot be opened");
    }
    return uncached(url).getInputStream();
  }

  @Override
  public @Nullable Path file() {
    return null;
  }

  /** A cached connection would keep its jar open after an undeploy. */
  static URLConnection uncached(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection;
  }
}
