package org.jspi18n.it.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Reply;

/** An application server's process. */
final class RunningServer implements AutoCloseable {
  /** Only so that a server that hangs ends the build. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Liberty marks a response with the JVM's language, so that must not be the one asked for. */
  private static final String JVM_OPTIONS = "-XX:TieredStopAtLevel=1 -Duser.language=en";

  private final Path log;
  private final int port = freePort();
  private final Process process;

  RunningServer(AppServer server, List<Deployment> webapps)
      throws IOException, InterruptedException {
    Path base = Io.newFolder(server.name());
    log = base.resolve("console.log");
    ProcessBuilder builder =
        new ProcessBuilder(server.prepare(base, port, webapps))
            .directory(base.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("WLP_USER_DIR", base.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_TOOL_OPTIONS", JVM_OPTIONS);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    Pattern started = Pattern.compile(server.started);
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!started.matcher(log()).find()) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        close();
        throw new IllegalStateException(server + " did not start:\n" + log());
      }
      Thread.sleep(250);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  Reply get(Deployment webapp, String path, String... headers) {
    return Reply.fetch(port, "/" + webapp.name() + path, null, headers);
  }

  String log() {
    return Io.get(() -> new String(Files.readAllBytes(log), UTF_8));
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
