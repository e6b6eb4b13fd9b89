package org.jspi18n.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspi18n.Catalog;
import org.jspi18n.Translator;
import org.jspi18n.internal.load.syntax.FileFormat;

/** The benchmarks of reading dictionaries. */
record Loading(Path scratch, PrintWriter out) {
  private static final int ROUNDS = 15;
  private static final int TERMS = 5000;

  void againstTheJdk(Bundle bundle) {
    Path folder = Objects.requireNonNull(bundle.files().get(0).toAbsolutePath().getParent());
    double[] millis = millis(List.of(() -> load(folder), bundle::read));
    // What ICU loads once for the JVM is not counted, whichever benchmarks have run before.
    printEverything(load(folder), bundle);
    double[] megabytes = {
      megabytes(() -> load(folder)),
      megabytes(bundle::read),
      megabytes(() -> printEverything(load(folder), bundle))
    };
    out.printf(
        Locale.ROOT,
        "%nLoading %d bundles: %.0f ms, PropertyResourceBundle %.0f ms: %.2f%n",
        bundle.files().size(),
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

  /** A reader whose time grows with the square of a file's size would show 100 here. */
  void scaling() throws IOException {
    out.printf(
        Locale.ROOT,
        "%n| One file | %,d terms, ms | %,d terms, ms | Times the time | Times the heap |%n",
        TERMS,
        10 * TERMS);
    out.println("|---|--:|--:|--:|--:|");
    for (FileFormat format : FileFormat.values()) {
      Path small = generate(format, TERMS);
      Path large = generate(format, 10 * TERMS);
      double[] millis = millis(List.of(() -> load(small), () -> load(large)));
      out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %.1f |%n",
          format,
          millis[0],
          millis[1],
          millis[1] / millis[0],
          megabytes(() -> load(large)) / megabytes(() -> load(small)));
    }
  }

  private Path generate(FileFormat format, int terms) throws IOException {
    Path folder = scratch.resolve(format.name() + terms);
    Map.Entry<String, String> file =
        switch (format) {
          case JSON -> Map.entry("json", Terms.json(terms));
          case YAML -> Map.entry("yml", Terms.yaml(terms));
          case PROPERTIES -> Map.entry("properties", Terms.bundle(terms));
          case XML_PROPERTIES -> Map.entry("xml", Terms.xmlBundle(terms));
        };
    Site.write(folder, "/texts_en." + file.getKey(), file.getValue());
    if (!load(folder).translator("en").has(Terms.key(terms - 1))) {
      throw new IllegalStateException("The last term in " + folder + " was not read");
    }
    return folder;
  }

  private static Catalog load(Path folder) {
    return Catalog.builder().folder(folder).build();
  }

  /** Each term is a new string, as a computed one is, so that a cache that keeps it is seen to. */
  private static Catalog printEverything(Catalog catalog, Bundle bundle) {
    Set<String> terms = bundle.read().get(0).keySet();
    for (String language : catalog.languages()) {
      Translator translator = catalog.translator(language);
      terms.forEach(term -> translator.html(String.valueOf(term.toCharArray())));
    }
    return catalog;
  }

  /** Some rounds warm up first. Each load starts on a clean heap. */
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
