package org.jspi18n.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Catalog;

/** The benchmarks of reading dictionaries. */
record Loading(Path scratch, PrintWriter out) {
  private static final List<String> LANGUAGES =
      List.of("cs de es fa fr he it ja nl pl pt pt_BR ru sk sv tr uk zh".split(" "));
  private static final int ROUNDS = 7;

  /** Takes the folder's bundles, or generates 19 if there is none. */
  void againstTheJdk(@Nullable Path given) throws IOException {
    Path folder = given != null ? given : generate(Terms.USUAL);
    Supplier<Object> ours = () -> Catalog.builder().folder(folder).build();
    Supplier<Object> jdk = () -> readWithJdk(folder);
    double[] millis = millis(List.of(ours, jdk));
    double[] megabytes = {
      megabytes(ours), megabytes(jdk), megabytes(() -> printEverything(folder))
    };
    out.printf(
        Locale.ROOT,
        "%nLoading %d bundles: %.0f ms, PropertyResourceBundle %.0f ms: %.2f%n",
        bundles(folder).size(),
        millis[0],
        millis[1],
        millis[0] / millis[1]);
    out.printf(
        Locale.ROOT,
        "Heap retained: %.1f MB, PropertyResourceBundle %.1f MB: %.2f%n",
        megabytes[0],
        megabytes[1],
        megabytes[0] / megabytes[1]);
    out.printf(
        Locale.ROOT,
        "Heap once every text has been printed in every language: %.1f MB: %.2f%n",
        megabytes[2],
        megabytes[2] / megabytes[1]);
  }

  void scaling() throws IOException {
    List<Supplier<Object>> loads = new ArrayList<>();
    for (Path folder : List.of(generate(Terms.USUAL), generate(10 * Terms.USUAL))) {
      loads.add(() -> Catalog.builder().folder(folder).build());
      loads.add(() -> readWithJdk(folder));
    }
    double[] millis = millis(loads);
    out.printf(
        Locale.ROOT,
        "Ten times the terms: %.1f times the time (PropertyResourceBundle %.1f), %.1f times the heap%n",
        millis[2] / millis[0],
        millis[3] / millis[1],
        megabytes(loads.get(2)) / megabytes(loads.get(0)));
  }

  private Path generate(int terms) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("bundles" + terms));
    String bundle = Terms.bundle(terms);
    Files.writeString(folder.resolve("texts.properties"), bundle);
    for (String language : LANGUAGES) {
      Files.writeString(folder.resolve("texts_" + language + ".properties"), bundle);
    }
    return folder;
  }

  private static List<Path> bundles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".properties")).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<ResourceBundle> readWithJdk(Path folder) {
    List<ResourceBundle> read = new ArrayList<>();
    for (Path file : bundles(folder)) {
      try (InputStream in = Files.newInputStream(file)) {
        read.add(new PropertyResourceBundle(in));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return read;
  }

  private static Catalog printEverything(Path folder) {
    Catalog catalog = Catalog.builder().folder(folder).build();
    Set<String> terms = readWithJdk(folder).get(0).keySet();
    catalog.languages().stream()
        .map(catalog::translator)
        .forEach(translator -> terms.forEach(translator::html));
    return catalog;
  }

  /** The first half of the rounds warms up. Each load starts on a clean heap. */
  private static double[] millis(List<Supplier<Object>> loads) {
    List<Supplier<Double>> timed =
        loads.stream()
            .<Supplier<Double>>map(
                load ->
                    () -> {
                      System.gc();
                      return Race.turn(() -> Objects.requireNonNull(load.get()), Duration.ZERO)
                          / 1000;
                    })
            .toList();
    Race.medians(timed, ROUNDS / 2);
    return Race.medians(timed, ROUNDS);
  }

  private static double megabytes(Supplier<Object> load) {
    long before = usedHeap();
    Object loaded = load.get();
    try {
      return (usedHeap() - before) / 1e6;
    } finally {
      Reference.reachabilityFence(loaded);
    }
  }

  private static long usedHeap() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
