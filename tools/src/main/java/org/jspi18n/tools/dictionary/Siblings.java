package org.jspi18n.tools.dictionary;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.translation.PluralForms;

/** The files of one dictionary, as examples of where a text goes and what a new file is called. */
record Siblings(Path folder, List<Outline> files) {
  /** One language of one file. */
  record Layer(Outline file, Language language, Map<String, Outline.Entry> entries) {}

  private Stream<Layer> layers() {
    return files.stream()
        .flatMap(
            file ->
                file.entries().entrySet().stream()
                    .map(layer -> new Layer(file, layer.getKey(), layer.getValue())));
  }

  /** There must be a file. Of two that have a term, the library takes the later. */
  Path fileFor(Language language, String term) {
    Optional<Layer> own =
        layers()
            .filter(layer -> layer.language().equals(language) && layer.entries().containsKey(term))
            .reduce((earlier, later) -> later);
    if (own.isPresent()) {
      return own.get().file().path();
    }
    String plural = term.substring(0, Math.max(0, PluralForms.beforeLastKey(term)));
    Outline example =
        layers()
            .max(
                Comparator.comparing(
                        (Layer layer) ->
                            Stream.of(term, plural, plural + ".other")
                                .anyMatch(layer.entries()::containsKey))
                    .thenComparing(layer -> layer.entries().size()))
            .map(Layer::file)
            .orElse(files.get(0));
    return layers()
        .filter(layer -> layer.language().equals(language))
        .map(Layer::file)
        .filter(file -> file.family().equals(example.family()) || example.hasLanguageKeys())
        .max(Comparator.comparing(example::equals))
        .map(Outline::path)
        .orElseGet(() -> takesAnyLanguage(example) ? example.path() : pathIn(language, example));
  }

  /**
   * A file such as {@code en.json} with {@code langs} and no {@code id} is a dictionary of its own.
   */
  private static boolean takesAnyLanguage(Outline file) {
    return file.hasLanguageKeys()
        && (file.languageOfPath() == null
            || (file.path().getFileName().toString().startsWith(file.id() + ".")
                && wordOf(file).matcher(file.id()).find()));
  }

  private static Pattern wordOf(Outline file) {
    return Pattern.compile("(?<![^-_./])" + Pattern.quote(file.spellingInPath()) + "(?![^-_./])");
  }

  private Path pathIn(Language language, Outline example) {
    Outline named =
        files.stream()
            .filter(file -> file.family().equals(example.family()) && file.languageOfPath() != null)
            .findFirst()
            .orElse(example);
    String path = Folders.relative(folder, named.path());
    boolean bundle = FileFormat.isBundle(path);
    // ResourceBundle finds no other spelling than Java's.
    String spelling =
        spell(language, bundle ? Stream.of("pt_BR") : files.stream().map(Outline::spellingInPath));
    if (named.languageOfPath() == null) {
      int end = FileFormat.withoutExtension(path).length();
      return folder.resolve(path.substring(0, end) + "_" + spelling + path.substring(end));
    }
    // In fr/shop_fr both name the language, but in de/acme/Texts_de the first is a package.
    int near = path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1;
    int from = wordOf(named).matcher(path.substring(near)).find() ? near : 0;
    return folder.resolve(
        path.substring(0, from) + wordOf(named).matcher(path.substring(from)).replaceAll(spelling));
  }

  /** A language's tag as some others are spelt: {@code pt-BR}, {@code pt_BR} or {@code pt-br}. */
  static String spell(Language language, Stream<String> others) {
    String example =
        others.filter(other -> other.matches("\\w+[-_]\\w+")).findFirst().orElse("pt-BR");
    String tag = example.contains("_") ? language.tag().replace('-', '_') : language.tag();
    return example.chars().anyMatch(Character::isUpperCase) ? tag : tag.toLowerCase(Locale.ROOT);
  }

  /** The fullest other language of a file, or else of the files like it. */
  Optional<Layer> modelFor(Path path, Language language) {
    String family =
        files.stream()
            .filter(file -> file.path().equals(path))
            .map(Outline::family)
            .findFirst()
            .orElse(null);
    return layers()
        .filter(layer -> !layer.language().equals(language) && !layer.entries().isEmpty())
        .filter(
            layer ->
                family == null
                    ? pathIn(language, layer.file()).equals(path)
                    : layer.file().family().equals(family))
        .max(
            Comparator.comparing((Layer layer) -> layer.file().path().equals(path))
                .thenComparing(layer -> layer.entries().size()));
  }
}
