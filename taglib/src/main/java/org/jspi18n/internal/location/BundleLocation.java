package org.jspi18n.internal.location;

import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/** The files of one base name, on the class path or in a folder. */
public final class BundleLocation implements Location {
  private static final String EXTENSION = ".properties";
  private static final Pattern ENDING =
      Pattern.compile("(?i)(?:_[^./]*)?(?:\\.utf8)?\\.(?:properties|xml|properties\\.xml|class)");

  private final String id;
  private final String packagePath;
  private final String stem;
  private final ClassLoader loader;
  private final ClassPathFolder files;

  /** Null for a bundle on the class path. */
  private final @Nullable Location folder;

  /** The files that were found by name. Asking takes too long to do at each reload. */
  private volatile @Nullable List<String> asked;

  /** A bundle on the class path. Its base name is its id. */
  public BundleLocation(ClassLoader loader, String baseName) {
    this(loader, baseName, baseName.replace('.', '/').replaceFirst("^/", ""), null);
  }

  private BundleLocation(ClassLoader loader, String id, String path, @Nullable Location folder) {
    this.id = id;
    this.packagePath = path.substring(0, path.lastIndexOf('/') + 1);
    this.stem = path.substring(packagePath.length());
    this.loader = loader;
    this.files = new ClassPathFolder(loader, packagePath, false);
    this.folder = folder;
  }

  /**
   * A bundle as Spring names one: {@code com.acme.Messages}, {@code classpath:messages}, {@code
   * /WEB-INF/messages} or {@code file:/etc/shop/messages}. In a folder, its id is its last name.
   */
  public static BundleLocation of(
      String baseName, ClassLoader loader, Function<String, Location> webapp) {
    if (!baseName.matches("(/?WEB-INF/|file:.*/).*")) {
      return new BundleLocation(loader, baseName.replaceFirst("^classpath\\*?:/?", ""));
    }
    String path = baseName.substring(0, baseName.lastIndexOf('/'));
    Location folder =
        path.startsWith("file:")
            ? FolderLocation.ofUrl(path)
            : webapp.apply(path.replaceFirst("^/?", "/"));
    return inFolder(folder, baseName.substring(path.length() + 1), loader);
  }

  /** The files of one name that are directly in a folder. */
  public static BundleLocation inFolder(Location folder, String name, ClassLoader loader) {
    return new BundleLocation(loader, name, name, folder);
  }

  /** This bundle, as some other list of its folder's files would make it. */
  public BundleLocation among(Location otherFiles) {
    return new BundleLocation(loader, id, packagePath + stem, otherFiles);
  }

  public String id() {
    return id;
  }

  /** What its files' names start with. */
  public String stem() {
    return stem;
  }

  public ClassLoader loader() {
    return loader;
  }

  public String classNameOf(Resource classFile) {
    return (packagePath + classFile.relativePath().replaceFirst("\\.class$", "")).replace('/', '.');
  }

  /** The files that are named as its own would be. Some may be another bundle's. */
  @Override
  public List<Resource> list() throws IOException {
    List<Resource> bundle =
        (folder != null ? folder.list() : onClassPath())
            .stream()
                .filter(file -> file.relativePath().startsWith(stem))
                .filter(
                    file -> ENDING.matcher(file.relativePath().substring(stem.length())).matches())
                .collect(Collectors.toList());
    if (bundle.isEmpty()) {
      throw missing();
    }
    return bundle;
  }

  public IOException missing() {
    return new IOException(
        "there is no bundle "
            + id
            + " ("
            + stem
            + EXTENSION
            + " or a translation of it) "
            + (folder == null ? "on the class path" : "in its folder"));
  }

  private List<Resource> onClassPath() throws IOException {
    ClassPathFolder.Listing listing = files.list(Lists.of(stem + EXTENSION));
    return (listing.complete() ? listing : files.list(askByName())).files();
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
}
