package org.jspi18n.internal.inspect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.Location;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.Lists;

/**
 * A webapp's folder and class path, whose dictionary files are listed as a container's would be.
 */
public final class SourceTree {
  private final Path webapp;
  private final ClassLoader classPath;

  public SourceTree(Path webapp, ClassLoader classPath) {
    this.webapp = webapp;
    this.classPath = classPath;
  }

  /**
   * The files of a bundle, which is in a folder if its name starts with {@code /} or {@code file:};
   * none if it is not there.
   */
  public List<Resource> filesOfBundle(String baseName) {
    return filesOf(bundle(baseName));
  }

  /**
   * The {@code file:} locations that are not on this machine. A folder of overrides is often only
   * on the server.
   */
  public List<Path> absentFolders(Settings settings) {
    return settings.resolve(classPath, this::folder).stream()
        .filter(SourceTree::isAbsent)
        .map(named -> ((FolderLocation) named.location()).folder())
        .collect(Collectors.toList());
  }

  List<NamedLocation> locations(Settings settings) {
    return settings.resolve(classPath, this::folder).stream()
        .filter(named -> !isAbsent(named))
        .collect(Collectors.toList());
  }

  private static boolean isAbsent(NamedLocation named) {
    return named.location() instanceof FolderLocation outside
        && !Files.isDirectory(outside.folder());
  }

  private Location folder(String path, boolean required) {
    Path folder = webapp.resolve(path.substring(1));
    return () ->
        required || Files.isDirectory(folder) ? new FolderLocation(folder).list() : Lists.of();
  }

  NamedLocation bundle(String baseName) {
    if (!baseName.startsWith("/") && !baseName.startsWith("file:")) {
      return new NamedLocation(Settings.BUNDLES, new BundleLocation(classPath, baseName));
    }
    String path = baseName.substring(0, baseName.lastIndexOf('/') + 1);
    Location folder = path.startsWith("/") ? folder(path, false) : FolderLocation.ofUrl(path);
    return new NamedLocation(
        Settings.BUNDLES,
        BundleLocation.inFolder(folder, baseName.substring(path.length()), classPath));
  }

  /** None if it cannot be listed, which loading reports. */
  static List<Resource> filesOf(NamedLocation location) {
    try {
      return location.files();
    } catch (IOException unlisted) {
      return Lists.of();
    }
  }
}
