package org.jspi18n.it.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.Server;

/** How each application server is started, on loopback, with its files in a folder of its own. */
enum AppServer {
  WILDFLY_39("jakarta", "WFLYSRV002[56]"),
  WILDFLY_26("javax", "WFLYSRV002[56]"),
  LIBERTY_25("jakarta", "CWWKF0011I"),
  PAYARA_5("javax", "Payara Micro .* ready in"),
  BOOT_2_7("javax", "Started Shop in");

  final String namespace;

  /** Matches the line of its log that says that it has deployed what it could. */
  final String started;

  AppServer(String namespace, String started) {
    this.namespace = namespace;
    this.started = started;
  }

  /** All of them, or those that a property such as {@code -Dservers=PAYARA_5} names. */
  static Stream<AppServer> selected() {
    String names = System.getProperty("servers", "");
    return names.isEmpty()
        ? Stream.of(values())
        : Stream.of(names.split(",")).map(AppServer::valueOf);
  }

  /** What each start of it deploys. Boot is one packed webapp. */
  List<List<Deployment>> starts() {
    Deployment ordinary = new Deployment(Library.ORDINARY, true);
    Deployment standalone = new Deployment(Library.STANDALONE, true);
    return this == BOOT_2_7
        ? List.of(List.of(ordinary), List.of(standalone))
        : List.of(List.of(ordinary, standalone, new Deployment(Library.ORDINARY, false)));
  }

  /** Writes the webapps and the configuration, and returns the command that starts the server. */
  List<String> prepare(Path base, int port, List<Deployment> webapps) throws IOException {
    return switch (this) {
      case WILDFLY_39, WILDFLY_26 -> wildFly(base, port, webapps);
      case LIBERTY_25 -> liberty(base, port, webapps);
      case PAYARA_5 -> payara(base, port, webapps);
      case BOOT_2_7 -> boot(base, port, webapps.get(0));
    };
  }

  /** The one file or folder that the build has put here for it. */
  Path home() {
    return Container.jars("../servers/" + name()).get(0).normalize();
  }

  private List<String> wildFly(Path base, int port, List<Deployment> webapps) throws IOException {
    Path home = home();
    Io.copy(home.resolve("standalone/configuration"), base.resolve("configuration"));
    for (Deployment webapp : webapps) {
      Path war = webapp.write(base.resolve("deployments"), namespace);
      Files.createFile(Path.of(war + ".dodeploy"));
    }
    return List.of(
        "sh",
        home.resolve("bin/standalone.sh").toString(),
        "-Djboss.server.base.dir=" + base,
        "-Djboss.qualified.host.name=localhost",
        "-Djboss.bind.address=127.0.0.1",
        "-Djboss.bind.address.management=127.0.0.1",
        "-Djboss.http.port=" + port,
        "-Djboss.https.port=0",
        "-Djboss.management.http.port=0");
  }

  private List<String> liberty(Path base, int port, List<Deployment> webapps) throws IOException {
    Path server = base.resolve("servers/test");
    String configuration = Files.readString(Path.of("src/servers/liberty.xml"));
    Io.write(
        server.resolve("server.xml"), configuration.replace("${port}", "" + port).getBytes(UTF_8));
    for (Deployment webapp : webapps) {
      webapp.write(server.resolve("dropins"), namespace);
    }
    return List.of("sh", home().resolve("bin/server").toString(), "run", "test");
  }

  private List<String> payara(Path base, int port, List<Deployment> webapps) throws IOException {
    String loopback =
        "set configs.config.server-config.network-config.network-listeners.network-listener"
            + ".http-listener.address=127.0.0.1\n";
    List<String> command =
        new ArrayList<>(
            List.of(
                Server.java(),
                "-Djava.io.tmpdir=" + base,
                "-jar",
                home().toString(),
                "--nohazelcast",
                "--disablephonehome",
                "--port",
                "" + port,
                "--prebootcommandfile",
                Io.write(base.resolve("preboot"), loopback.getBytes(UTF_8)).toString()));
    for (Deployment webapp : webapps) {
      command.addAll(
          List.of("--deploy", webapp.write(base, namespace) + File.pathSeparator + webapp.name()));
    }
    return command;
  }

  private List<String> boot(Path base, int port, Deployment webapp) throws IOException {
    return List.of(
        Server.java(),
        "-Djava.io.tmpdir=" + base,
        "-jar",
        webapp.addTo(home(), base, namespace).toString(),
        "--server.address=127.0.0.1",
        "--server.port=" + port,
        "--server.servlet.context-path=/" + webapp.name());
  }
}
