package org.jspi18n.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The benchmark of an application from its first requests on. Most of its pages are seldom visited,
 * so most labels are the first of their term in their language, and much code is not compiled yet.
 */
final class WholeApplication {
  private static final int STARTS = Integer.getInteger("starts", 5);

  /** The first request is left to {@link ColdStart}. */
  private static final List<Stretch> STRETCHES =
      List.of(
          new Stretch(2, 100),
          new Stretch(101, 1000),
          new Stretch(1001, 5000),
          new Stretch(5001, 20_000));

  private static final int JSTL = 0;
  private static final int OURS = 1;
  private static final int BARE = 2;
  private static final int BASELINE = 3;

  /** Some of a webapp's requests, counted from 1. */
  private record Stretch(int first, int last) {
    /** The slowest 1% are left out: those are where the garbage collector ran. */
    double meanMicros(long[] nanos) {
      int count = last - first + 1;
      return Arrays.stream(nanos, first - 1, last)
              .sorted()
              .limit(count - Math.round(count / 100.0))
              .average()
              .orElseThrow()
          / 1000;
    }
  }

  private final Path folder;
  private final Application application;
  private final List<String> webapps = new ArrayList<>(List.of("jstl", "migrated", "bare"));

  /** Writes and compiles the webapps. The baseline is another version's jar. */
  WholeApplication(Path folder, Bundle bundle, @Nullable Path baseline) throws IOException {
    this.folder = folder;
    application = new Application(bundle);
    application.writeWithJstl(folder.resolve(webapps.get(JSTL)));
    application.writeMigrated(folder.resolve(webapps.get(OURS)), Jvm.library());
    application.writeWithBareTag(folder.resolve(webapps.get(BARE)));
    if (baseline != null) {
      webapps.add("baseline");
      application.writeMigrated(folder.resolve(webapps.get(BASELINE)), baseline);
    }
  }

  /** Prints the median of several starts, and the range of each ratio. */
  void run(PrintWriter out) throws IOException {
    List<List<long[]>> starts = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      starts.add(startAndVisit(new Random(start)));
    }
    boolean baseline = webapps.size() > BASELINE;
    out.println(
        "| Microseconds a request | fmt:message | jsp-i18n | bare tag | fmt:message / ours | ours / bare tag |"
            + (baseline ? " baseline / ours |" : ""));
    out.println("|---|--:|--:|--:|--:|--:|" + (baseline ? "--:|" : ""));
    for (Stretch stretch : STRETCHES) {
      List<double[]> micros =
          starts.stream()
              .map(start -> start.stream().mapToDouble(stretch::meanMicros).toArray())
              .toList();
      out.printf(
          Locale.ROOT,
          "| Requests %,d to %,d | %,.0f | %,.0f | %,.0f | %s | %s |%s%n",
          stretch.first(),
          stretch.last(),
          sorted(micros, each -> each[JSTL])[STARTS / 2],
          sorted(micros, each -> each[OURS])[STARTS / 2],
          sorted(micros, each -> each[BARE])[STARTS / 2],
          ratio(micros, JSTL, OURS),
          ratio(micros, OURS, BARE),
          baseline ? " " + ratio(micros, BASELINE, OURS) + " |" : "");
    }
    out.println();
  }

  private static String ratio(List<double[]> micros, int one, int other) {
    double[] ratios = sorted(micros, each -> each[one] / each[other]);
    return String.format(
        Locale.ROOT, "%.2f (%.2f to %.2f)", ratios[STARTS / 2], ratios[0], ratios[STARTS - 1]);
  }

  private static double[] sorted(List<double[]> micros, ToDoubleFunction<double[]> figure) {
    return micros.stream().mapToDouble(figure).sorted().toArray();
  }

  /** For each webapp, the nanoseconds of each request. */
  private List<long[]> startAndVisit(Random random) throws IOException {
    Process server =
        Jvm.start(
            Jvm.server(),
            TimedServer.class,
            Stream.concat(Stream.of(folder.toString()), webapps.stream()).toList());
    try (BufferedReader output = server.inputReader(UTF_8)) {
      Browser browser = new Browser(Integer.parseInt(output.readLine()));
      for (int i = 0; i < STRETCHES.get(STRETCHES.size() - 1).last(); i++) {
        visitEach(browser, random);
      }
      server.getOutputStream().close();
      return output
          .lines()
          .map(line -> Stream.of(line.split(" ")).mapToLong(Long::parseLong).toArray())
          .toList();
    } finally {
      server.destroy();
    }
  }

  /** The order changes, since whoever goes first warms the server for the others. */
  private void visitEach(Browser browser, Random random) throws IOException {
    List<String> languages = application.languageTags();
    String language = languages.get(random.nextInt(languages.size()));
    String path = Application.path(random.nextInt(Application.PAGES));
    List<String> order = new ArrayList<>(webapps);
    Collections.shuffle(order, random);
    Set<String> pages = new HashSet<>();
    for (String webapp : order) {
      pages.add(browser.get("/" + webapp + path, language));
    }
    if (pages.size() > 1) {
      throw new IllegalStateException(
          "The rivals print different pages for " + path + " in " + language + ": " + pages);
    }
  }
}
