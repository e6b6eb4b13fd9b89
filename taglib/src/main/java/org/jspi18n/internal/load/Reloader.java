package org.jspi18n.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.Limits;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Logging;

/** Reads locations again when their files change, and holds back what is broken or unfinished. */
public final class Reloader {
  /** A file is taken to be finished, and its time stamp to be reliable, after this long. */
  private static final Duration SETTLED = Duration.ofSeconds(2);

  private final List<NamedLocation> locations;
  private final @Nullable Language defaultLanguage;
  private LoadResult lastGood;
  private List<String> examined;
  private String lastComplaint = "";

  /** Reads the locations for the first time. */
  public Reloader(List<NamedLocation> locations, @Nullable Language defaultLanguage) {
    this.defaultLanguage = defaultLanguage;
    this.locations = locations;
    this.examined = stamps();
    this.lastGood = DictionaryLoader.read(locations, defaultLanguage);
  }

  public LoadResult current() {
    return lastGood;
  }

  /** Whether there is a new {@link #current} result. One thread at a time may call this. */
  public boolean reload() {
    List<String> stamps = stamps();
    if (stamps.equals(examined)) {
      return false;
    }
    LoadResult result = DictionaryLoader.read(locations, defaultLanguage);
    if (!stamps.equals(stamps())) {
      // A file changed while it was read; the next check reads it again.
      return false;
    }
    examined = stamps;
    String complaint = result.errors().isEmpty() ? unfinished(result) : result.describeErrors();
    if (complaint.isEmpty()) {
      lastGood = result;
    } else if (!complaint.equals(lastComplaint)) {
      Logging.warn("The last good dictionaries stay. " + complaint);
    }
    lastComplaint = complaint;
    return complaint.isEmpty();
  }

  /** The first half of a YAML or properties file is a valid file, so errors do not show it. */
  private String unfinished(LoadResult result) {
    Map<String, Integer> before = new HashMap<>();
    lastGood.files().forEach(file -> before.put(file.resource().name(), file.size()));
    for (DictionaryFile file : result.files()) {
      Resource resource = file.resource();
      if (file.size() >= before.getOrDefault(resource.name(), 0)) {
        continue;
      }
      Path path = resource.file();
      if (file.ending() == DictionaryFile.Ending.EMPTY) {
        return resource.name() + " is empty, as if half written; delete it to drop its terms";
      }
      boolean cut =
          file.ending() == DictionaryFile.Ending.MID_LINE
              && FileFormat.of(resource.relativePath()) != FileFormat.JSON;
      if (cut && path != null && isFresh(Instant.ofEpochMilli(path.toFile().lastModified()))) {
        return resource.name()
            + " lost terms and ends in mid-line; it is read once it stops changing";
      }
    }
    return "";
  }

  private List<String> stamps() {
    List<String> stamps = new ArrayList<>();
    for (NamedLocation location : locations) {
      try {
        for (Resource resource : location.files()) {
          Path file = resource.file();
          if (FileFormat.of(resource.relativePath()) != null
              && !FileSelection.isPassedOver(resource)) {
            stamps.add(resource.name() + (file == null ? "" : stamp(file)));
          }
        }
      } catch (IOException failure) {
        // Reading will report it; here it only has to differ from a location in order.
        stamps.add(failure.toString());
      }
    }
    return stamps;
  }

  /** Two edits within one tick of the file system's clock differ in nothing but their content. */
  private static String stamp(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    String stamp =
        " " + attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    if (!isFresh(attributes.lastModifiedTime().toInstant())
        || attributes.size() > Limits.MAX_BYTES) {
      return stamp;
    }
    CRC32 checksum = new CRC32();
    checksum.update(Files.readAllBytes(file));
    return stamp + " " + checksum.getValue();
  }

  private static boolean isFresh(Instant modified) {
    return Duration.between(modified, Instant.now()).abs().compareTo(SETTLED) < 0;
  }
}
