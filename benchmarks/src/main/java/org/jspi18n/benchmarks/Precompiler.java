package org.jspi18n.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.jasper.JspC;

/** Turns a webapp's pages into servlets, as a build for production would. */
final class Precompiler {
  private Precompiler() {}

  /** Compiles them into {@code WEB-INF/classes}, and returns their entries for {@code web.xml}. */
  static String compile(Path webapp) throws IOException {
    Path sources = Files.createDirectories(webapp.resolve("WEB-INF/generated"));
    Path servlets = sources.resolve("servlets.xml");
    JspC jasper = new JspC();
    jasper.setUriroot(webapp.toString());
    jasper.setOutputDir(sources.toString());
    jasper.setWebXmlInclude(servlets.toString());
    jasper.execute();

    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", webapp.resolve("WEB-INF/classes").toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The pages of " + webapp + " do not compile");
    }
    return Files.readString(servlets);
  }
}
