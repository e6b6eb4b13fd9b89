package org.jspi18n.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmarks of pages. */
record Rendering(Site site, PrintWriter out) {
  private static final List<Contender> PEERS = List.of(Contender.SET_BUNDLE, Contender.SPRING);

  void againstPeers(List<Scenario> scenarios) throws IOException {
    Map<Scenario, List<Visitor>> races = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      races.put(
          scenario,
          visitors(
              scenario,
              Stream.concat(Stream.of(Contender.EMPTY_TAG, scenario.ours()), PEERS.stream())
                  .toList()));
    }
    // All first, so that the JIT has seen every kind of label, as it would have in an application.
    Race.warmUp(
        races.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toMap(Visitor::path, visitor -> visitor, (first, same) -> first))
            .values());
    out.println(
        "| Microseconds a request | labels | empty tag | jsp-i18n | fmt:setBundle | spring:message | fastest peer / ours | ours / empty tag |");
    out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    races.forEach(
        (scenario, visitors) -> {
          double[] micros = Race.micros(visitors);
          double fastestPeer = Arrays.stream(micros).skip(2).min().orElseThrow();
          String times =
              Arrays.stream(micros)
                  .mapToObj(time -> String.format(Locale.ROOT, "%.1f", time))
                  .collect(Collectors.joining(" | "));
          out.printf(
              Locale.ROOT,
              "| %s | %d | %s | %.2f | %.2f |%n",
              scenario.title(),
              scenario.labels(),
              times,
              fastestPeer / micros[1],
              micros[1] / micros[0]);
        });
  }

  /**
   * Visitors of one page in several versions, which must all print the same, but for the empty tag.
   */
  private List<Visitor> visitors(Scenario scenario, List<Contender> contenders) throws IOException {
    List<Visitor> visitors = new ArrayList<>();
    Map<String, Contender> pages = new LinkedHashMap<>();
    for (Contender contender : contenders) {
      Visitor visitor = site.visitor(scenario, contender, Map.of());
      String page = visitor.page();
      if (page.lines().count() != scenario.labels()) {
        throw new IllegalStateException(
            contender + " printed only this for " + scenario.id() + ": " + page);
      }
      if (contender != Contender.EMPTY_TAG) {
        pages.put(page, contender);
      }
      visitors.add(visitor);
    }
    if (pages.size() > 1) {
      throw new IllegalStateException(
          "The contenders print different pages for " + scenario.id() + ": " + pages);
    }
    return visitors;
  }

  /** The main page with this version of the library and with another. */
  void againstBaseline(Path baseline) throws IOException {
    for (Contender contender : List.of(Contender.JSON, Contender.MIGRATED)) {
      List<Visitor> visitors =
          List.of(
              site.visitorWith(baseline, "baseline" + contender, contender),
              site.visitorWith(Jvm.library(), "ours" + contender, contender));
      if (!visitors.get(0).page().equals(visitors.get(1).page())) {
        throw new IllegalStateException(baseline + " prints another page for " + contender);
      }
      Race.warmUp(visitors);
      double[] micros = Race.micros(visitors);
      out.printf(
          Locale.ROOT,
          "Main page%s: %.1f microseconds, baseline %.1f: baseline / ours %.2f%n",
          contender == Contender.MIGRATED ? " as migrate writes it" : "",
          micros[1],
          micros[0],
          micros[0] / micros[1]);
    }
  }

  void scaling() throws IOException {
    List<Visitor> visitors = new ArrayList<>();
    for (Map<String, String> scope :
        List.of(
            Map.of("use", "site"),
            Map.of("use", "zlarge"),
            Map.of("use", "zsteps", "lang", "de-AT", "fallback", "fr"),
            Map.of("use", "zsteps", "lang", "pt-BR", "fallback", "fr"))) {
      visitors.add(site.visitor(Scenario.MAIN, Contender.ANY_SCOPE, scope));
    }
    Race.warmUp(visitors);
    double[] micros = Race.micros(visitors);
    out.printf(
        Locale.ROOT, "%nMain page with 30,000 terms / with 3,000: %.2f%n", micros[1] / micros[0]);
    out.printf(
        Locale.ROOT,
        "Main page from the fourth language tried / from the first: %.2f%n",
        micros[3] / micros[2]);
  }

  /**
   * The difference between 20 plain labels and 10, so that the request's own objects cancel out.
   */
  void allocation() throws IOException {
    Visitor many = plainLabels(20);
    Visitor few = plainLabels(10);
    Race.warmUp(List.of(many, few));
    out.printf(
        Locale.ROOT,
        "Bytes allocated by a plain label: %.1f%n",
        (bytesPerRequest(many) - bytesPerRequest(few)) / 10);
  }

  private Visitor plainLabels(int count) throws IOException {
    return site.visitor(
        new Scenario(
            "plain" + count, "", Terms.ofPage(count, List.of(Kind.PLAIN)), 0, Contender.JSON),
        Contender.JSON,
        Map.of());
  }

  private static double bytesPerRequest(Visitor visitor) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    IntStream.range(0, 1000).forEach(i -> visitor.run());
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1000.0;
  }

  /** Each has a page of its own: on one, both would wait for Jasper's pool of tags. */
  void twoThreads() throws IOException {
    List<Supplier<Double>> speedUps = new ArrayList<>();
    for (Contender contender : List.of(Contender.JSON, Contender.EMPTY_TAG)) {
      Visitor one = site.visitor(Scenario.MAIN, contender, Map.of());
      Visitor other = site.visitor(Scenario.FILTERED, contender, Map.of());
      speedUps.add(() -> speedUp(one, other));
    }
    double[] medians = Race.medians(speedUps, 21);
    out.printf(
        Locale.ROOT,
        "Requests by two threads / by one: jsp-i18n %.2f, empty tag %.2f%n",
        medians[0],
        medians[1]);
  }

  private static double speedUp(Visitor one, Visitor other) {
    Duration turn = Duration.ofMillis(50);
    double alone = Race.turn(one, turn);
    double otherAlone = Race.turn(other, turn);
    CompletableFuture<Double> second = CompletableFuture.supplyAsync(() -> Race.turn(other, turn));
    return alone / Race.turn(one, turn) + otherAlone / second.join();
  }
}
