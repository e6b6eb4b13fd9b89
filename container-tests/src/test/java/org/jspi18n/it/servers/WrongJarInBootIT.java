package org.jspi18n.it.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspi18n.it.harness.Command;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("servers")
class WrongJarInBootIT {
  @Test
  void theJarForTheOtherServletApiIsNamed() throws IOException {
    Path base = Io.newFolder("boot");
    Path war =
        new Deployment(Library.STANDALONE, true).addTo(AppServer.BOOT_2_7.home(), base, "jakarta");
    Command boot =
        Command.run(
            base,
            Server.java(),
            "-jar",
            war.toString(),
            "--server.address=127.0.0.1",
            "--server.port=0");
    assertThat(boot.exitCode()).isNotZero();
    assertThat(boot.output())
        .contains("this container has javax.servlet", "jsp-i18n-standalone.jar is not built for");
  }
}
