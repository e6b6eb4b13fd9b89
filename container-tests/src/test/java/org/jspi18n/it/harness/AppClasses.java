package org.jspi18n.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Compiles an application's own classes against the jars that it is deployed with. */
public final class AppClasses {
  private AppClasses() {}

  /** Compiles the class {@code shop.Shop} into a webapp that is about to be deployed. */
  public static WebApp compile(WebApp app, String source, String... jarFolders) {
    Path file =
        Io.write(
            Io.newFolder("source").resolve("Shop.java"), source.getBytes(StandardCharsets.UTF_8));
    Path classes = Io.get(() -> Files.createDirectories(app.folder().resolve("WEB-INF/classes")));
    String release = app.container().namespace().equals("javax") ? "8" : "17";
    compile(file, release, Container.jars(jarFolders), classes);
    return app;
  }

  static void compile(Path file, String release, List<Path> jars, Path classes) {
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        List.of(
            "--release",
            release,
            "-proc:none",
            "-cp",
            classPath,
            "-d",
            classes.toString(),
            file.toString());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
