package org.jspi18n.internal.location;

import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;

/** The {@code .properties} files of one base name on the class path. */
public final class BundleLocation implements Location {
  private static final String EXTENSION = ".properties";
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(properties|xml|class)$");

  private final String baseName;
  private final String stem;
  private final ClassLoader loader;
  private final ClassPathFolder files;

  /** The files that were found by name. Asking takes too long to do at each reload. */
  private volatile @Nullable List<String> asked;

  public BundleLocation(ClassLoader loader, String baseName) {
    this.baseName = baseName;
    String path = baseName.replace('.', '/').replaceFirst("^/", "");
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    this.stem = path.substring(folder.length());
    this.loader = loader;
    this.files = new ClassPathFolder(loader, folder, false);
  }

  /** The id of its dictionary. */
  public String baseName() {
    return baseName;
  }

  public ClassLoader loader() {
    return loader;
  }

  @Override
  public List<Resource> list() throws IOException {
    List<Resource> bundle =
        candidates().stream()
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

  /** The files beside the bundle whose names begin as its own do, and end as a bundle's can. */
  private List<Resource> candidates() throws IOException {
    ClassPathFolder.Listing listing = files.list(Lists.of(stem + EXTENSION));
    return (listing.complete() ? listing : files.list(askByName()))
        .files().stream()
            .filter(file -> file.relativePath().startsWith(stem))
            .filter(file -> ENDING.matcher(file.relativePath()).find())
            .collect(Collectors.toList());
  }

  /** Asks the class loader for the file of each known locale, as ResourceBundle asks for one. */
  private List<String> askByName() {
    List<String> names = asked;
    if (names == null) {
      names =
          Stream.concat(Stream.of(stem), localeNames().map(locale -> stem + "_" + locale))
              .flatMap(name -> Stream.of(name + EXTENSION, name + ".class"))
              .filter(files::has)
              .collect(Collectors.toList());
      asked = names;
    }
    return names;
  }

  private static Stream<String> localeNames() {
    return Stream.of(
            Stream.of(Locale.getISOLanguages()),
            Stream.of(ULocale.getAvailableLocales()).map(ULocale::getName),
            Stream.of("iw_IL", "in_ID", "no_NO"))
        .flatMap(names -> names)
        // CLDR's zh_Hant_TW is usually zh_TW in a file's name.
        .flatMap(name -> Stream.of(name, name.replaceFirst("_[A-Z][a-z]{3}", "")))
        .distinct();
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
