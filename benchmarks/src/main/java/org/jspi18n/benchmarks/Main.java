package org.jspi18n.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Runs every benchmark, or with arguments only the pages of those ids. */
public final class Main {
  private Main() {}

  public static void main(String[] ids) throws Exception {
    Stream.of(Logger.getLogger("").getHandlers())
        .forEach(handler -> handler.setLevel(Level.SEVERE));
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    out.printf(
        "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Path scratch = Files.createTempDirectory("jsp-i18n-benchmarks");
    try (Site site = new Site(scratch)) {
      Rendering rendering = new Rendering(site, out);
      rendering.againstPeers(
          Scenario.ALL.stream()
              .filter(each -> ids.length == 0 || List.of(ids).contains(each.id()))
              .toList());
      if (ids.length == 0) {
        rendering.scaling();
        rendering.allocation();
        rendering.twoThreads();
        String bundles = System.getProperty("bundles", "");
        Loading loading = new Loading(scratch, out);
        loading.againstTheJdk(bundles.isEmpty() ? null : Path.of(bundles));
        loading.scaling();
        ColdStart.againstJstl(scratch, out);
      }
    } finally {
      FileSystemUtils.deleteRecursively(scratch);
    }
  }
}
