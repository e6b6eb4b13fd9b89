package org.jspi18n.internal.load;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Syntax;

/** The formats of dictionary files. Each is a reader that makes a {@link Tree} of a file's text. */
@SuppressWarnings("ImmutableEnumChecker") // Readers have no state.
enum FileFormat {
  JSON(JsonReader::read, Syntax.DICTIONARY, ".json"),
  YAML(YamlReader::read, Syntax.DICTIONARY, ".yml", ".yaml"),
  PROPERTIES(PropertiesReader::read, Syntax.BUNDLE, ".properties");

  /** Hidden files and folders, and what editors and merge tools leave behind. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("(?:^|/)[.#~]|(?:~|\\.bak|\\.orig)\\.\\w+$");

  private final BiConsumer<String, TreeBuilder> reader;
  private final Syntax syntax;
  private final List<String> extensions;

  FileFormat(BiConsumer<String, TreeBuilder> reader, Syntax syntax, String... extensions) {
    this.reader = reader;
    this.syntax = syntax;
    this.extensions = Lists.of(extensions);
  }

  /** The format of a file below a location; null if it is to be passed over. */
  static @Nullable FileFormat of(String relativePath) {
    String path = relativePath.toLowerCase(Locale.ROOT);
    for (FileFormat format : values()) {
      if (format.extensions.stream().anyMatch(path::endsWith)) {
        return PASSED_OVER.matcher(path).find() ? null : format;
      }
    }
    return null;
  }

  Tree read(String text, FileLog log) {
    if (Limits.mayHaveTooManyTerms(text)) {
      reader.accept(text, TreeBuilder.measuring());
    }
    TreeBuilder tree = new TreeBuilder(log);
    reader.accept(text, tree);
    return tree.root();
  }

  /** Whether its files are Java bundles: flat, in one language, and in MessageFormat's syntax. */
  boolean isBundle() {
    return syntax == Syntax.BUNDLE;
  }
}
