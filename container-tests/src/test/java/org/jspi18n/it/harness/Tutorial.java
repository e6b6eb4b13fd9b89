package org.jspi18n.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/**
 * Does what docs/tutorial.md says, and holds it to what it shows. A comment before a block says
 * which file it quotes or edits, or which page it shows. Any other text block is what the last
 * command has printed.
 */
public final class Tutorial {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:<!-- (\\w+): (\\S+) -->\n)?```(\\w+)\n(.*?)```");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What the stand-in for a language model answers. */
  private static final Map<String, String> GERMAN =
      Map.of(
          "Fresh bread",
          "Frisches Brot",
          "We have ${loaves} loaves left.",
          "Wir haben noch ${loaves} Brote.",
          "Order now",
          "Jetzt bestellen",
          "Reserve a loaf",
          "Ein Brot reservieren");

  private final Path project;
  private final Function<Path, WebApp> deploy;
  private String printed = "";

  /** The function builds and serves the project in a folder. */
  public Tutorial(Path project, Function<Path, WebApp> deploy) {
    this.project = project;
    this.deploy = deploy;
  }

  /** Returns how many blocks it has followed. */
  public int follow() throws IOException {
    Io.copy(Path.of("src/tutorial"), project);
    HttpServer model =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    model.createContext("/v1/chat/completions", Tutorial::translate);
    model.start();
    try {
      String manual =
          Files.readString(Path.of("../docs/tutorial.md"))
              .replace("localhost:11434", "127.0.0.1:" + model.getAddress().getPort());
      List<MatchResult> blocks = BLOCK.matcher(manual).results().toList();
      for (MatchResult block : blocks) {
        follow(
            Objects.requireNonNullElse(block.group(1), block.group(3)),
            block.group(2),
            block.group(4));
      }
      return blocks.size();
    } finally {
      model.stop(0);
    }
  }

  private void follow(String kind, String argument, String block) throws IOException {
    switch (kind) {
      case "sh", "exits" ->
          block
              .lines()
              .filter(line -> line.startsWith("jsp-i18n "))
              .forEach(line -> run(line, argument == null ? 0 : Integer.parseInt(argument)));
      case "text" -> assertThat(printed.lines()).containsSubsequence(block.lines().toList());
      case "file" -> assertThat(project.resolve(argument)).content(UTF_8).contains(block);
      case "edit" -> edit(project.resolve(argument), block);
      case "page" ->
          assertThat(
                  Jsoup.connect(deploy.apply(project).url("/index.jsp" + argument))
                      .get()
                      .select("h1, p")
                      .eachText())
              .isEqualTo(block.lines().toList());
      default -> throw new IllegalArgumentException("nothing checks this block: " + block);
    }
  }

  private void run(String line, int exitCode) {
    Stream<String> jar =
        Stream.of(
            Server.java(),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Container.jars("tools").get(0).toString());
    Command command =
        Command.run(
            project, Stream.concat(jar, Stream.of(line.split(" ")).skip(1)).toArray(String[]::new));
    printed = command.output();
    assertThat(command.exitCode()).as(printed).isEqualTo(exitCode);
  }

  private static void edit(Path file, String diff) throws IOException {
    String text = Files.readString(file);
    for (String hunk : diff.split("(?m)^\\.\\.\\.\n")) {
      assertThat(text).containsOnlyOnce(sideOf(hunk, "+"));
      text = text.replace(sideOf(hunk, "+"), sideOf(hunk, "-"));
    }
    Files.writeString(file, text);
  }

  private static String sideOf(String hunk, String leftOut) {
    return hunk.lines()
        .filter(line -> !line.startsWith(leftOut))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private static void translate(HttpExchange exchange) throws IOException {
    try (exchange) {
      JsonNode question =
          JSON.readTree(
              JSON.readTree(exchange.getRequestBody()).at("/messages/1/content").asText());
      Map<String, String> answer = new HashMap<>();
      question
          .get("texts")
          .forEach(
              text -> answer.put(text.get("id").asText(), GERMAN.get(text.get("source").asText())));
      Object message = Map.of("content", JSON.writeValueAsString(answer));
      exchange.sendResponseHeaders(200, 0);
      JSON.writeValue(
          exchange.getResponseBody(), Map.of("choices", List.of(Map.of("message", message))));
    }
  }
}
