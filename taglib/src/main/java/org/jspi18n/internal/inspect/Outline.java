package org.jspi18n.internal.inspect;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.Versions;
import org.jspi18n.internal.load.DictionaryFile;
import org.jspi18n.internal.load.layout.SourceMap;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Markup;

/** One dictionary file as it is typed: its encoding, its layout, and where each entry stands. */
public final class Outline {
  /**
   * What a term stands for in one language.
   *
   * @param texts several if it is a list
   * @param node null if only an alias or a merge of YAML brings it there
   */
  public record Entry(List<String> texts, @Nullable SourceNode node) {}

  private final Path path;
  private final DictionaryFile file;
  private final DictionaryFile.Source source;
  private final Map<Language, Map<String, Entry>> entries = new LinkedHashMap<>();

  Outline(Path path, DictionaryFile file, DictionaryFile.Source source) {
    this.path = path;
    this.file = file;
    this.source = source;
    file.content().layers().forEach((language, layer) -> entries.put(language, entriesOf(layer)));
  }

  private Map<String, Entry> entriesOf(EntryMap layer) {
    Map<String, Entry> byTerm = new LinkedHashMap<>();
    layer
        .entries()
        .forEach(
            (term, entry) ->
                byTerm.put(
                    term,
                    new Entry(DictionaryFolder.sourcesOf(entry), source.map().nodeOf(entry))));
    return byTerm;
  }

  public Path path() {
    return path;
  }

  /** The id of its dictionary. */
  public String id() {
    return file.content().id();
  }

  public String version() {
    return file.content().version();
  }

  /** Of one dictionary's files, those that a page reads unless it names a version. */
  public static List<Outline> inHighestVersion(List<Outline> files) {
    String highest = files.stream().map(Outline::version).max(Versions::compare).orElse("");
    return files.stream()
        .filter(file -> file.version().isEmpty() || Versions.compare(file.version(), highest) == 0)
        .collect(Collectors.toList());
  }

  /** False if only a page that names it reads it, because its language cannot be told. */
  public boolean isShownToAll() {
    return file.content().isShownToAll();
  }

  public FileFormat format() {
    return Objects.requireNonNull(FileFormat.of(path.toString()));
  }

  public Charset charset() {
    return source.decoded().charset();
  }

  /** What the nodes' positions count in: the file's text less its byte-order mark. */
  public String text() {
    return source.decoded().text();
  }

  public boolean isHtml() {
    return source.markup() == Markup.HTML;
  }

  public boolean isMarkdown() {
    return source.markup() == Markup.MARKDOWN;
  }

  /** The language that its path names; or null. */
  public @Nullable Language languageOfPath() {
    return source.name().language();
  }

  /** That language as the path spells it; or empty. */
  public String spellingInPath() {
    return source.name().spelling();
  }

  /** The same for all files whose paths differ only in their language. */
  public String family() {
    return source.name().family();
  }

  /** Whether its keys say which language each text is in, so that it can hold any. */
  public boolean hasLanguageKeys() {
    return source.map().layout() != SourceMap.Layout.ONE_LANGUAGE;
  }

  /** Whether those keys stand below the terms, and not above them. */
  public boolean isTermFirst() {
    return source.map().layout() == SourceMap.Layout.TERM_FIRST;
  }

  /** The file's whole value; null if it has none. */
  public @Nullable SourceNode root() {
    return source.root();
  }

  /** The object that holds its languages and terms: {@code langs}, {@code terms} or the root. */
  public @Nullable SourceNode body() {
    return source.map().body() != null ? source.map().body() : root();
  }

  /** The nodes whose keys are languages, in the file's order. */
  public Map<SourceNode, Language> languageKeys() {
    return source.map().languages();
  }

  /** By language, and then by term in the file's order. */
  public Map<Language, Map<String, Entry>> entries() {
    return entries;
  }
}
