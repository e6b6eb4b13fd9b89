package org.jspi18n.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspi18n.tools.cli.Launcher;

/** Times {@code export} and {@code import} as a user runs them: each in a new JVM, with 512 MB. */
record Exchange(Path folder, PrintWriter out) {
  private static final int TEXTS_ON_A_PAGE = 50;

  void run() throws IOException {
    out.printf("%-28s%8s%8s%8s%n", "Seconds, in 512 MB", "texts", "export", "import");
    for (String format : List.of("xlf", "po", "xlsx")) {
      for (int texts : List.of(3_000, 30_000)) {
        Path webapp = folder.resolve(format + texts);
        Path russian = generate(webapp, texts);
        String file = folder.resolve("ru." + format).toString();
        double export =
            seconds("export", webapp.toString(), "--lang", "ru", "--all", "--out", file);
        Files.delete(russian);
        double back = seconds("import", webapp.toString(), file, "--write");
        if (!Files.readString(russian).contains("\"k" + (texts - 1) + "\"")) {
          throw new IllegalStateException("the last text has not come back from " + file);
        }
        out.printf("%-28s%,8d%8.1f%8.1f%n", format, texts, export, back);
      }
    }
    out.println();
  }

  /**
   * Of ten texts one is a plural, and four have a value and a tag. Returns the translations' file.
   */
  private static Path generate(Path webapp, int texts) throws IOException {
    Path dictionary = Files.createDirectories(webapp.resolve("WEB-INF/i18n/shop"));
    for (int first = 0; first < texts; first += TEXTS_ON_A_PAGE) {
      StringBuilder page =
          new StringBuilder("<%@ taglib prefix=\"i18n\" uri=\"jspi18n.tags\" %>\n");
      for (int i = first; i < first + TEXTS_ON_A_PAGE; i++) {
        page.append("<p><i18n:label term=\"k" + i + "\" val=\"${order.size}\"/></p>\n");
      }
      Files.writeString(webapp.resolve("page" + first + ".jsp"), page);
    }
    Files.writeString(
        dictionary.resolve("en.json"),
        json(texts, List.of("one", "other"), "Your order %s is on its way to you"::formatted));
    return Files.writeString(
        dictionary.resolve("ru.json"),
        json(texts, List.of("one", "few", "many"), "Ваш заказ %s уже отправлен вам"::formatted));
  }

  private static String json(int texts, List<String> forms, UnaryOperator<String> sentence) {
    StringJoiner entries = new StringJoiner(",\n", "{\n", "\n}\n");
    for (int i = 0; i < texts; i++) {
      String text = '"' + sentence.apply(i + (i % 10 < 4 ? " <b>${val}</b>" : "")) + '"';
      StringJoiner plural = new StringJoiner(", ", "{", "}");
      forms.forEach(form -> plural.add('"' + form + "\": " + text));
      entries.add("  \"k" + i + "\": " + (i % 10 == 0 ? plural : text));
    }
    return entries.toString();
  }

  private static double seconds(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx512m", "-cp", System.getProperty("java.class.path"), Launcher.class.getName()));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process tool =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (tool.onExit().join().exitValue() != 0) {
      throw new IllegalStateException(arguments[0] + " has failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
