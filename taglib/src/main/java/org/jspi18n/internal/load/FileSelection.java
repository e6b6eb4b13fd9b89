package org.jspi18n.internal.load;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.Location;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;

/** Picks a location's dictionary files, and names those that look like one and are not read. */
final class FileSelection {
  /** Hidden files and folders, and what editors and merge tools leave behind. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("(?i)(?:^|/)[.#~]|(?:~|\\.bak|\\.orig)\\.\\w+$");

  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?i)\\.(?:po|mo|xlf|xliff|arb|resx|strings|json5|jsonc|toml)$");

  /** The file that translatewiki keeps its notes in. */
  private static final Pattern NOTES = Pattern.compile("(?:^|[-_./])qqq[./]");

  private static final Pattern XML_PROPERTIES =
      Pattern.compile("<!DOCTYPE\\s+properties|<properties[^>]*>(?s:.*)<entry\\s");
  private static final Pattern XML_OTHER_FORMAT = Pattern.compile("<(?:xliff|resources)[\\s>]");
  private static final int XML_HEAD = 16_384;

  private final Location location;
  private final Consumer<Problem> warnings;

  private FileSelection(Location location, Consumer<Problem> warnings) {
    this.location = location;
    this.warnings = warnings;
  }

  static List<Resource> of(NamedLocation location, Consumer<Problem> warnings) throws IOException {
    FileSelection selection = new FileSelection(location.location(), warnings);
    List<Resource> files = new ArrayList<>();
    for (Resource file : location.files()) {
      if (!isPassedOver(file) && selection.isDictionary(file)) {
        files.add(file);
      }
    }
    files = selection.oneOfEachBundle(files);
    selection.reportShadowed(files);
    return files;
  }

  static boolean isPassedOver(Resource file) {
    return PASSED_OVER.matcher(file.relativePath()).find();
  }

  private boolean isDictionary(Resource file) {
    String path = file.relativePath();
    FileFormat format = FileFormat.of(path);
    String head = format == FileFormat.XML_PROPERTIES ? headOf(file) : "";
    if (OTHER_FORMAT.matcher(path).find()
        || (XML_OTHER_FORMAT.matcher(head).find() && !XML_PROPERTIES.matcher(head).find())) {
      notRead(file, "its format is not read; convert it to JSON, YAML or .properties");
      return false;
    }
    if (format != null && NOTES.matcher(path).find()) {
      notRead(file, "qqq holds notes for translators, and is not read");
      return false;
    }
    if (format == null) {
      return location instanceof BundleLocation bundle && ClassBundles.isBundle(bundle, file);
    }
    return format != FileFormat.XML_PROPERTIES || XML_PROPERTIES.matcher(head).find();
  }

  /** The ASCII at the start of a file, whatever its encoding. */
  private String headOf(Resource file) {
    StringBuilder head = new StringBuilder();
    try (InputStream in = new BufferedInputStream(file.open())) {
      for (int i = 0, next = in.read(); next >= 0 && i < XML_HEAD; i++, next = in.read()) {
        head.append((char) next);
      }
    } catch (IOException failure) {
      notRead(file, "it cannot be opened: " + failure);
    }
    return head.toString().replace("\0", "");
  }

  /** A class goes before a {@code .properties} file of its name, and that before an XML one. */
  private List<Resource> oneOfEachBundle(List<Resource> files) {
    Map<String, Resource> kept = new LinkedHashMap<>();
    // They are sorted by path, and the three extensions happen to sort in that order.
    for (Resource file : files) {
      String path = file.relativePath();
      String name = FileFormat.isBundle(path) ? path.substring(0, path.lastIndexOf('.')) : path;
      Resource earlier = kept.get(name);
      if (earlier == null || isBrokenClass(earlier)) {
        kept.put(name, file);
      } else {
        notRead(file, "it is not read, as " + earlier.name() + " goes before it");
      }
    }
    return new ArrayList<>(kept.values());
  }

  /** The JDK too goes on to the next file of the name. */
  private boolean isBrokenClass(Resource file) {
    try {
      if (FileFormat.of(file.relativePath()) == null) {
        ClassBundles.read((BundleLocation) location, file);
      }
      return false;
    } catch (UnreadableFileException broken) {
      notRead(file, broken.getMessage() + ", so the file of its name is read");
      return true;
    }
  }

  private void reportShadowed(List<Resource> files) throws IOException {
    List<Resource> shadowing = new ArrayList<>();
    for (Resource file : files) {
      if (!file.shadowed().isEmpty()) {
        shadowing.add(file);
      }
    }
    if (!shadowing.isEmpty()) {
      String more =
          shadowing.size() > 1
              ? "; the same goes for " + (shadowing.size() - 1) + " more beside it"
              : "";
      notRead(
          shadowing.get(0),
          "it is on the class path more than once, and only the first is read, not "
              + String.join(" or ", shadowing.get(0).shadowed())
              + more);
    }
  }

  private void notRead(Resource file, String message) {
    new FileLog(file.name(), warnings).notRead(0, message);
  }
}
