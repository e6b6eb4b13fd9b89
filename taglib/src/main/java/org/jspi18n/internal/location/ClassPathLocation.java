package org.jspi18n.internal.location;

import java.io.IOException;
import java.util.List;
import org.jspi18n.internal.support.Lists;

/** A folder on the class path, in directories and jars alike. */
public final class ClassPathLocation implements Location {
  private final String folder;
  private final ClassPathFolder files;

  public ClassPathLocation(ClassLoader loader, String folder) {
    this.folder = folder.replaceAll("^/+|/+$", "");
    if (this.folder.isEmpty()) {
      throw new IllegalArgumentException("classpath: needs a folder, such as classpath:i18n");
    }
    this.files = new ClassPathFolder(loader, this.folder + "/", true);
  }

  /** The thread's class loader. Servlet 4 refuses a TLD's listener the ServletContext's own. */
  public static ClassLoader applicationLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : ClassPathLocation.class.getClassLoader();
  }

  @Override
  public List<Resource> list() throws IOException {
    ClassPathFolder.Listing listing = files.list(Lists.of());
    if (listing.failure() != null) {
      throw new IOException(
          listing.failure() + ". Move the files to /WEB-INF/i18n, or to a file: location");
    }
    if (listing.files().isEmpty() && !files.has("")) {
      throw new IOException("there is no folder " + folder + " on the class path");
    }
    return listing.files();
  }
}
