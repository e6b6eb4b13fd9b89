package org.jspi18n.tools.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.inspect.SourceTree;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.text.Folders;
import org.junit.jupiter.api.Test;

/**
 * Random files of every format and layout get random changes. The editor may refuse none of them,
 * the library must then print just what was meant, and all else must stay.
 */
class EditorPropertyTest extends EditorFolderTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 600);
  private static final List<String> TERMS =
      List.of(
          "title",
          "cart.pay",
          "cart.empty",
          "help.faq.first",
          "help.faq.last",
          "about",
          "items",
          "cart.lines");
  private static final List<String> PIECES =
      List.of(
          "word",
          "two words",
          " ",
          "é",
          "Я",
          "书",
          "😀",
          "\"",
          "'",
          "\\",
          ": ",
          " #",
          "=",
          "\n",
          "\t",
          "${n}",
          "{",
          "]",
          ",",
          "null",
          "//",
          "*",
          "\u00a0",
          "\u0085",
          "\u2028",
          "<b>");
  private static final List<String> LAYOUTS =
      List.of("one", "rails", "languages", "langs", "termFirst", "terms");

  private Random random;
  private boolean flat;

  @Test
  void changesJustWhatItIsAskedTo() throws IOException {
    Path top = folder;
    for (int seed = 0; seed < ROUNDS; seed++) {
      folder = top.resolve(String.valueOf(seed));
      random = new Random(seed * 7919L);
      try {
        round();
      } catch (IOException | RuntimeException | AssertionError failure) {
        throw new AssertionError("seed " + seed + " with " + texts(), failure);
      }
    }
  }

  private void round() throws IOException {
    String ending = pick(List.of(".json", ".yml", ".properties"));
    flat = ending.equals(".properties");
    Map<String, Map<String, List<String>>> model = new TreeMap<>();
    for (String tag : List.of("en", "fr")) {
      model.put(tag, new LinkedHashMap<>(Map.of("always", List.of(tag))));
      TERMS.stream()
          .filter(term -> random.nextBoolean())
          .forEach(term -> model.get(tag).putAll(entriesFor(term)));
    }
    RandomFile style = new RandomFile(random);
    writeFiles(model, ending, style);
    Map<Path, String> before = texts();
    boolean onlyAdds = change(model, pick(List.of("fr", "fr", "pt-BR")));

    assertThat(loaded()).isEqualTo(model);
    String all = String.join("", texts().values()).replace("\0", "");
    IntStream.range(0, style.comments()).forEach(i -> assertThat(all).contains("note" + i));
    if (onlyAdds) {
      texts()
          .forEach(
              (file, after) ->
                  assertThat(isSubsequence(before.getOrDefault(file, ""), after))
                      .as("every byte stays of %s", before.get(file))
                      .isTrue());
    }
  }

  /** Changes the files and the model alike, and returns whether it only added. */
  private boolean change(Map<String, Map<String, List<String>>> model, String tag)
      throws IOException {
    Map<String, List<String>> layer = model.computeIfAbsent(tag, absent -> new LinkedHashMap<>());
    DictionaryEditor editor = open();
    boolean onlyAdds = random.nextBoolean();
    Map<String, List<String>> changes = new LinkedHashMap<>(Map.of("fresh.text", List.of(text())));
    for (String term : TERMS) {
      List<String> old =
          layer.keySet().stream().filter(key -> (key + ".").startsWith(term + ".")).toList();
      if (random.nextBoolean() && (old.isEmpty() || !onlyAdds)) {
        old.forEach(key -> changes.put(key, List.of()));
        changes.putAll(random.nextInt(5) == 0 ? Map.of() : entriesFor(term));
      }
    }
    for (Map.Entry<String, List<String>> change : changes.entrySet()) {
      set(editor, tag, change.getKey(), change.getValue());
    }
    save(editor);
    layer.putAll(changes);
    layer.values().removeIf(List::isEmpty);
    return onlyAdds;
  }

  /** One text, a list or a plural. */
  private Map<String, List<String>> entriesFor(String term) {
    Map<String, List<String>> entries = new LinkedHashMap<>();
    switch (random.nextInt(4)) {
      case 0 ->
          Stream.of("one", "few", "many", "other")
              .filter(form -> form.equals("other") || random.nextBoolean())
              .forEach(form -> entries.put(term + "." + form, List.of(text())));
      case 1 -> entries.put(term, flat ? List.of(text()) : List.of(text(), text()));
      default -> entries.put(term, List.of(text()));
    }
    return entries;
  }

  private String text() {
    return Stream.generate(() -> pick(PIECES))
        .limit(random.nextInt(4))
        .collect(Collectors.joining());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void writeFiles(
      Map<String, Map<String, List<String>>> model, String ending, RandomFile style)
      throws IOException {
    String layout = flat ? "one" : pick(LAYOUTS);
    String pattern =
        layout.matches("one|rails") ? pick(List.of("shop_%s", "shop/%s", "%s/shop")) : "shop";
    Charset charset = Charset.forName(pick(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-32BE")));
    String mark = !charset.name().equals("UTF-8") || random.nextBoolean() ? "\ufeff" : "";
    Map<String, Map<String, Object>> trees = new TreeMap<>();
    model.forEach(
        (tag, layer) ->
            layer.forEach(
                (key, texts) ->
                    put(
                        trees.computeIfAbsent(
                            pattern.formatted(tag), absent -> new LinkedHashMap<>()),
                        layout,
                        tag,
                        key,
                        texts,
                        style)));
    for (String tag : model.keySet()) {
      Map<String, Object> tree = trees.remove(pattern.formatted(tag));
      if (tree != null) {
        String text =
            flat
                ? style.properties(model.get(tag))
                : ending.equals(".json") ? style.json(tree, "") : style.yaml(tree, "");
        write(pattern.formatted(tag) + ending, (mark + text).getBytes(charset));
      }
    }
  }

  private static void put(
      Map<String, Object> tree,
      String layout,
      String tag,
      String key,
      List<String> texts,
      RandomFile style) {
    String term = key.replaceFirst("\\.(one|few|many|other)$", "");
    List<String> above =
        new ArrayList<>(layout.matches("langs|terms") ? List.of(layout) : List.of());
    List<String> below =
        new ArrayList<>(term.equals(key) ? List.of() : List.of(key.substring(term.length() + 1)));
    if (layout.startsWith("term")) {
      below.add(0, tag);
    } else if (!layout.equals("one")) {
      above.add(tag);
    }
    style.put(tree, above, term, below, texts.size() == 1 ? texts.get(0) : texts);
  }

  /** As a server loads them, with no positions. */
  private Map<String, Map<String, List<String>>> loaded() {
    Inspector inspector =
        new Inspector(
            new SourceTree(folder, getClass().getClassLoader()),
            Settings.parse(name -> name.equals(Settings.LOCATIONS) ? "file:" + folder : null),
            List.of());
    assertThat(inspector.dictionaries()).map(InspectedDictionary::id).containsExactly("shop");
    Map<String, Map<String, List<String>>> loaded = new TreeMap<>();
    inspector
        .dictionaries()
        .get(0)
        .texts()
        .forEach(
            (language, layer) ->
                layer.forEach(
                    (term, texts) ->
                        loaded
                            .computeIfAbsent(language.tag(), absent -> new TreeMap<>())
                            .put(term, texts.stream().map(Text::source).toList())));
    return loaded;
  }

  /** Each file's bytes, one to a character. */
  private Map<Path, String> texts() throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    for (Path file : Folders.files(List.of(folder), "")) {
      texts.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
    }
    return texts;
  }

  private static boolean isSubsequence(String part, String whole) {
    int found = 0;
    for (int i = 0; i < whole.length() && found < part.length(); i++) {
      found += whole.charAt(i) == part.charAt(found) ? 1 : 0;
    }
    return found == part.length();
  }
}
