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
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.Decoder;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Maps;

/** A file whose syntax has been read, and whose language may still be open. */
record ParsedFile(Resource resource, Tree tree, DictionaryFile.Ending ending) {
  /** The language only helps to guess an encoding. */
  static ParsedFile of(
      Resource resource, NamedLocation location, @Nullable Language language, FileLog log)
      throws IOException {
    FileFormat format = FileFormat.of(resource.relativePath());
    if (format == null) {
      Tree tree = ClassBundles.read((BundleLocation) location.location(), resource);
      return new ParsedFile(resource, tree, DictionaryFile.Ending.LINE_END);
    }
    String text = Decoder.read(resource, format, language, log);
    return new ParsedFile(resource, format.read(text, log), DictionaryFile.Ending.of(text));
  }

  LoadedDictionary dictionary(FileName name, FileLog log) {
    LayoutDetector layout = new LayoutDetector(log);
    return FileFormat.isBundle(resource.relativePath())
        ? layout.bundle(tree, name)
        : layout.read(tree, name);
  }

  boolean isInMainForm(FileName name) {
    return !FileFormat.isBundle(resource.relativePath())
        && tree instanceof Tree.Fields top
        && MainForm.of(top, name) != null;
  }

  /** Its terms, if it is read under that name and so holds one language; else none. */
  Map<String, Entry> termsAs(FileName name) {
    Collection<EntryMap> layers = dictionary(name, FileLog.SILENT).layers().values();
    return layers.size() == 1 ? layers.iterator().next().entries() : Maps.of();
  }
}
