package org.jspi18n.benchmarks;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.catalina.LifecycleException;

/** A JVM of its own with one Tomcat, which times each request to each of its webapps. */
public final class TimedServer {
  private TimedServer() {}

  /**
   * Takes a folder and the names of the webapps in it. Prints its port, and once its input is
   * closed, a line for each webapp with the nanoseconds of each request.
   */
  public static void main(String[] arguments) throws LifecycleException, IOException {
    Logger.getLogger("").setLevel(Level.SEVERE);
    Path folder = Path.of(arguments[0]);
    List<Stopwatch> stopwatches = new ArrayList<>();
    try (Server server = new Server(folder)) {
      for (String name : List.of(arguments).subList(1, arguments.length)) {
        Stopwatch stopwatch = new Stopwatch();
        stopwatches.add(stopwatch);
        server.deploy(
            "/" + name,
            folder.resolve(name),
            context -> {
              Server.ignoreSharedJars(context);
              // Before those of web.xml, so that the library's own filter is timed too.
              Server.addFilter(context, stopwatch, "/*");
            });
      }
      System.out.println(server.port());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
    stopwatches.forEach(stopwatch -> System.out.println(stopwatch.times()));
  }

  private static final class Stopwatch implements Filter {
    private final LongStream.Builder nanos = LongStream.builder();

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      long start = System.nanoTime();
      chain.doFilter(request, response);
      add(System.nanoTime() - start);
    }

    private synchronized void add(long time) {
      nanos.add(time);
    }

    synchronized String times() {
      return nanos.build().mapToObj(Long::toString).collect(Collectors.joining(" "));
    }
  }
}
