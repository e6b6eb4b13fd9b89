package org.jspi18n.internal.load.syntax;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Syntax;

/** The formats of dictionary files. Each is a reader that makes a {@link Tree} of a file's text. */
@SuppressWarnings("ImmutableEnumChecker") // Readers have no state.
public enum FileFormat {
  JSON(JsonReader::read, Syntax.DICTIONARY, ".json"),
  YAML(YamlReader::read, Syntax.DICTIONARY, ".yml", ".yaml"),
  PROPERTIES(PropertiesReader::read, Syntax.BUNDLE, ".properties"),
  XML_PROPERTIES(XmlPropertiesReader::read, Syntax.BUNDLE, ".xml");

  /** With what Wicket puts before it. */
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?:\\.utf-?8)?(?:\\.properties(?=\\.xml))?\\.\\w+$");

  private final BiConsumer<String, TreeBuilder> reader;
  private final Syntax syntax;
  private final List<String> extensions;

  FileFormat(BiConsumer<String, TreeBuilder> reader, Syntax syntax, String... extensions) {
    this.reader = reader;
    this.syntax = syntax;
    this.extensions = Lists.of(extensions);
  }

  /** The format that a file's extension names; null if there is none. */
  public static @Nullable FileFormat of(String relativePath) {
    String path = relativePath.toLowerCase(Locale.ROOT);
    for (FileFormat format : values()) {
      if (format.extensions.stream().anyMatch(path::endsWith)) {
        return format;
      }
    }
    return null;
  }

  public Tree read(String text, TreeBuilder tree) {
    if (Limits.mayHaveTooManyTerms(text)) {
      reader.accept(text, TreeBuilder.measuring());
    }

    reader.accept(text, tree);
    return tree.root();
  }

  /** Whether it is flat, in one language and in MessageFormat's syntax, as a class is too. */
  public static boolean isBundle(String path) {
    FileFormat format = of(path);
    return format == null || format.syntax == Syntax.BUNDLE;
  }

  public static String withoutExtension(String path) {
    return EXTENSION.matcher(path).replaceFirst("");
  }
}
