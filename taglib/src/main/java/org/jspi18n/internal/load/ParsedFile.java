package org.jspi18n.internal.load;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.layout.LayoutDetector;
import org.jspi18n.internal.load.layout.MainForm;
import org.jspi18n.internal.load.layout.SharedStrings;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.Decoder;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.load.syntax.TreeBuilder;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Maps;

/**
 * A file whose syntax has been read, and whose language may still be open.
 *
 * @param decoded null for a class
 * @param source null unless positions were asked for
 */
record ParsedFile(
    Resource resource, Tree tree, Decoder.@Nullable Decoded decoded, @Nullable SourceNode source) {
  /** The language only helps to guess an encoding. */
  static ParsedFile of(
      Resource resource,
      NamedLocation location,
      @Nullable Language language,
      boolean withSource,
      FileLog log)
      throws IOException {
    FileFormat format = FileFormat.of(resource.relativePath());
    if (format == null) {
      return new ParsedFile(
          resource, ClassBundles.read((BundleLocation) location.location(), resource), null, null);
    }
    Decoder.Decoded decoded = Decoder.read(resource, format, language, log);
    TreeBuilder builder = withSource ? TreeBuilder.recording(log) : new TreeBuilder(log);
    return new ParsedFile(
        resource, format.read(decoded.text(), builder), decoded, builder.sourceRoot());
  }

  DictionaryFile.Ending ending() {
    return decoded == null
        ? DictionaryFile.Ending.LINE_END
        : DictionaryFile.Ending.of(decoded.text());
  }

  LoadedDictionary dictionary(FileName name, LayoutDetector layout) {
    return FileFormat.isBundle(resource.relativePath())
        ? layout.bundle(tree, source, name)
        : layout.read(tree, source, name);
  }

  boolean isInMainForm(FileName name) {
    return !FileFormat.isBundle(resource.relativePath())
        && tree instanceof Tree.Fields top
        && MainForm.of(top, name) != null;
  }

  /** Its terms, if it is read under that name and so holds one language; else none. */
  Map<String, Entry> termsAs(FileName name) {
    Collection<EntryMap> layers =
        dictionary(name, new LayoutDetector(FileLog.SILENT, new SharedStrings())).layers().values();
    return layers.size() == 1 ? layers.iterator().next().entries() : Maps.of();
  }
}
