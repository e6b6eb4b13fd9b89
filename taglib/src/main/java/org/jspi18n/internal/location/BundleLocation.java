package org.jspi18n.internal.location;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;

/** The {@code .properties} files of one base name on the class path. */
public final class BundleLocation implements Location {
  private static final String EXTENSION = ".properties";

  private final String baseName;
  private final String stem;
  private final ClassPathFolder files;

  public BundleLocation(ClassLoader loader, String baseName) {
    this.baseName = baseName;
    String path = baseName.replace('.', '/').replaceFirst("^/", "");
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    this.stem = path.substring(folder.length());
    this.files = new ClassPathFolder(loader, folder, path + EXTENSION, false);
  }

  /** The id of its dictionary. */
  public String baseName() {
    return baseName;
  }

  @Override
  public List<Resource> list() throws IOException {
    List<Resource> bundle =
        files.list().stream()
            .filter(file -> languageOf(file.relativePath()) != null)
            .collect(Collectors.toList());
    if (bundle.isEmpty()) {
      throw new IOException(
          "there is no bundle "
              + baseName
              + " ("
              + stem
              + EXTENSION
              + " or a translation of it) on the class path");
    }
    return bundle;
  }

  /** The language of one of the bundle's files; null for a file of another bundle. */
  public @Nullable Language languageOf(String fileName) {
    if (!fileName.startsWith(stem) || !fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
      return null;
    }
    int end = fileName.length() - EXTENSION.length();
    if (end <= stem.length()) {
      return end == stem.length() ? Language.WORLD : null;
    }
    Language language =
        fileName.charAt(stem.length()) == '_'
            ? Language.parse(fileName.substring(stem.length() + 1, end))
            : null;
    return language != null && Cldr.isKnown(language) ? language : null;
  }
}
