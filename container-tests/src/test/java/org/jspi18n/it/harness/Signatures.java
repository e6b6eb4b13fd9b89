package org.jspi18n.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.Logger;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;

/** Asks Animal Sniffer what a jar calls that an API lacks. */
public final class Signatures {
  private Signatures() {}

  /** An API with the classes of some jars added to it. */
  public static byte[] extend(byte[] api, List<Path> jars) throws IOException {
    ByteArrayOutputStream extended = new ByteArrayOutputStream();
    SignatureBuilder builder =
        new SignatureBuilder(
            new InputStream[] {new ByteArrayInputStream(api)},
            extended,
            logTo(OutputStream.nullOutputStream()));
    for (Path jar : jars) {
      builder.process(jar.toFile());
    }
    builder.close();
    return extended.toByteArray();
  }

  /** One line for each call, but for those into the given packages. */
  public static List<String> callsBeyond(byte[] api, Path jar, Set<String> ignored)
      throws IOException {
    ByteArrayOutputStream calls = new ByteArrayOutputStream();
    SignatureChecker checker =
        new SignatureChecker(new ByteArrayInputStream(api), ignored, logTo(calls));
    checker.setSourcePath(List.of());
    checker.process(jar.toFile());
    return calls.toString(UTF_8).lines().filter(line -> line.startsWith("[ERROR]")).toList();
  }

  private static Logger logTo(OutputStream out) {
    return new PrintWriterLogger(new PrintStream(out, true, UTF_8));
  }
}
