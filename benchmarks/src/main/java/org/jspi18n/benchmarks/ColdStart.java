package org.jspi18n.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import org.apache.catalina.LifecycleException;

/** The time from a JVM's start to its first page, which Jasper has compiled in an earlier run. */
public final class ColdStart {
  private static final int ROUNDS = 3;

  private ColdStart() {}

  /** Serves one page from a folder, and prints the JVM's age. */
  public static void main(String[] folder) throws LifecycleException {
    LogManager.getLogManager().reset();
    Path base = Path.of(folder[0]);
    Server server = new Server(base);
    server.deploy("", base.resolve("webapp"), context -> {});
    server.visitor("/page.jsp", Map.of()).run();
    System.out.println(ManagementFactory.getRuntimeMXBean().getUptime());
    // Stopping Tomcat would delete the compiled page.
    Runtime.getRuntime().halt(0);
  }

  static void againstJstl(Path scratch, PrintWriter out) throws IOException {
    List<Supplier<Double>> starts = new ArrayList<>();
    for (Contender contender : List.of(Contender.BUNDLE, Contender.SET_BUNDLE)) {
      Path base = scratch.resolve("cold" + contender);
      boolean ours = contender == Contender.BUNDLE;
      Site.write(
          base.resolve("webapp"),
          ours ? "/WEB-INF/i18n/texts_en.properties" : "/WEB-INF/classes/texts_en.properties",
          Terms.bundle(Terms.USUAL));
      Site.write(
          base.resolve("webapp"),
          "/page.jsp",
          Scenario.FILTERED.files(contender).values().iterator().next());
      starts.add(() -> millis(base, ours));
    }
    Race.medians(starts, 1);
    double[] millis = Race.medians(starts, ROUNDS);
    out.printf(
        Locale.ROOT,
        "%nFrom a cold start to the first page: %.0f ms, JSTL %.0f ms%n",
        millis[0],
        millis[1]);
  }

  private static double millis(Path base, boolean withLibrary) {
    List<Path> classPath = new ArrayList<>(Jvm.server());
    classPath.addAll(Jvm.jstl());
    if (withLibrary) {
      classPath.addAll(Jvm.withDependencies(Jvm.library()));
    }
    try {
      Process process = Jvm.start(classPath, ColdStart.class, List.of(base.toString()));
      return Double.parseDouble(new String(process.getInputStream().readAllBytes(), UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
