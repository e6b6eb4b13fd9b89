package org.jspi18n.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An application's {@code .properties} files.
 *
 * @param files the root file, and then its translations by name
 */
record Bundle(List<Path> files) {
  private static final String EXTENSION = ".properties";
  private static final List<String> LANGUAGES =
      List.of("cs de es fa fr he it ja nl pl pt pt_BR ru sk sv tr uk zh".split(" "));
  private static final int TERMS = 3500;

  /**
   * The files of a folder.
   *
   * @throws IllegalArgumentException unless they are one root file and its translations
   */
  static Bundle in(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      Bundle bundle =
          new Bundle(
              all.filter(file -> file.toString().endsWith(EXTENSION))
                  .sorted(Comparator.comparing(Bundle::nameOf))
                  .toList());
      if (bundle.files.isEmpty()
          || !bundle.files.stream()
              .skip(1)
              .allMatch(file -> nameOf(file).startsWith(bundle.baseName() + "_"))) {
        throw new IllegalArgumentException(
            folder + " must hold one bundle, such as texts.properties and texts_de.properties");
      }
      return bundle;
    }
  }

  /** Writes 19 files of made-up words. Each translation lacks a twelfth of the terms. */
  static Bundle generate(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("texts" + EXTENSION), file("en", 0));
    for (String language : LANGUAGES) {
      Files.writeString(folder.resolve("texts_" + language + EXTENSION), file(language, 12));
    }
    return in(folder);
  }

  private static String file(String language, int lacksOneIn) {
    Random random = new Random(language.hashCode());
    char firstLetter =
        switch (language) {
          case "fa" -> 'ا';
          case "he" -> 'א';
          case "ja", "zh" -> '一';
          case "ru", "uk" -> 'а';
          default -> 'a';
        };
    return IntStream.range(0, TERMS)
        .filter(number -> lacksOneIn == 0 || random.nextInt(lacksOneIn) > 0)
        .mapToObj(number -> term(number) + " = " + text(number, firstLetter, random) + "\n")
        .collect(Collectors.joining());
  }

  /** One in twenty is the start of the next, as {@code login} is of {@code login.title}. */
  private static String term(int number) {
    return number % 20 == 1
        ? term(number - 1) + ".title"
        : "console.page" + number / 30 + ".settings.field_" + number;
  }

  /** One in 25 has an argument, and one in a hundred a tag. */
  private static String text(int number, char firstLetter, Random random) {
    StringBuilder text = new StringBuilder();
    for (int words = 1 + number % 13; words > 0; words--) {
      random
          .ints(2 + random.nextInt(9), firstLetter, firstLetter + 20)
          .forEach(text::appendCodePoint);
      text.append(words > 1 ? " " : ".");
    }
    return text + (number % 25 == 7 ? " {0}" : number % 100 == 3 ? " <b>1</b>" : "");
  }

  private static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - EXTENSION.length());
  }

  String baseName() {
    return nameOf(files.get(0));
  }

  /** The language of each file. The root is taken to be English. */
  List<String> languageTags() {
    return Stream.concat(
            Stream.of("en"),
            files.stream()
                .skip(1)
                .map(file -> nameOf(file).substring(baseName().length() + 1).replace('_', '-')))
        .toList();
  }

  /** Each file on its own, as the JDK reads it. */
  List<ResourceBundle> read() {
    List<ResourceBundle> read = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        read.add(new PropertyResourceBundle(in));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return read;
  }
}
