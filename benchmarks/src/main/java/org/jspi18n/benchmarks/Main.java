package org.jspi18n.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.catalina.LifecycleException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Runs the benchmarks. Its options are system properties, which {@code pom.xml} describes. */
public final class Main {
  private Main() {}

  public static void main(String[] unused) throws IOException, LifecycleException {
    Stream.of(Logger.getLogger("").getHandlers())
        .forEach(handler -> handler.setLevel(Level.SEVERE));
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    out.printf(
        "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Path scratch = Files.createTempDirectory("jsp-i18n-benchmarks");
    try {
      Path given = pathOption("bundles");
      Bundle bundle = given != null ? Bundle.in(given) : Bundle.generate(scratch.resolve("bundle"));
      Path baseline = pathOption("baseline");
      for (String part : List.of(System.getProperty("parts").split(","))) {
        switch (part) {
          case "application" ->
              new WholeApplication(scratch.resolve(part), bundle, baseline).run(out);
          case "pages" -> pages(scratch.resolve(part), baseline, out);
          case "loading" -> loading(scratch.resolve(part), bundle, out);
          case "exchange" -> new Exchange(scratch.resolve(part), out).run();
          default ->
              throw new IllegalArgumentException(
                  "parts takes application, pages, loading and exchange, not " + part);
        }
      }
    } finally {
      FileSystemUtils.deleteRecursively(scratch);
    }
  }

  private static @Nullable Path pathOption(String name) {
    String path = System.getProperty(name, "");
    return path.isEmpty() ? null : Path.of(path);
  }

  private static void pages(Path folder, @Nullable Path baseline, PrintWriter out)
      throws IOException, LifecycleException {
    try (Site site = new Site(folder)) {
      Rendering rendering = new Rendering(site, out);
      rendering.againstPeers(Scenario.ALL);
      rendering.scaling();
      rendering.allocation();
      rendering.twoThreads();
      if (baseline != null) {
        rendering.againstBaseline(baseline);
      }
    }
  }

  private static void loading(Path folder, Bundle bundle, PrintWriter out) throws IOException {
    Loading loading = new Loading(folder, out);
    loading.againstTheJdk(bundle);
    loading.scaling();
    ColdStart.againstJstl(folder, out);
  }
}
