package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;

/** A chat service on loopback. It plays its script, and then puts a star before each source. */
final class MockModel implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What it was sent. */
  record Request(String path, String authorization, JsonNode body) {
    String instructions() {
      return body.at("/messages/0/content").asText();
    }

    JsonNode question() throws IOException {
      return JSON.readTree(body.at("/messages/1/content").asText());
    }

    List<String> terms() throws IOException {
      return question().findValuesAsText("term");
    }

    String starred() throws IOException {
      Map<String, String> answer = new LinkedHashMap<>();
      question()
          .get("texts")
          .forEach(text -> answer.put(text.get("id").asText(), "*" + text.get("source").asText()));
      return JSON.writeValueAsString(answer);
    }
  }

  /** What it does with one request. */
  interface Move {
    void play(Request request, HttpExchange exchange) throws IOException, InterruptedException;
  }

  final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Queue<Move> script = new ConcurrentLinkedQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  MockModel() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      Request request =
          new Request(
              exchange.getRequestURI().toString(),
              exchange.getRequestHeaders().getFirst("Authorization"),
              JSON.readTree(exchange.getRequestBody()));
      requests.add(request);
      Objects.requireNonNullElse(script.poll(), edits(answer -> answer)).play(request, exchange);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  void plays(Move... moves) {
    script.addAll(List.of(moves));
  }

  /** The usual answer, changed. */
  static Move edits(UnaryOperator<String> change) {
    return (request, exchange) -> {
      Object message = Map.of("role", "assistant", "content", change.apply(request.starred()));
      replies(200, JSON.writeValueAsString(Map.of("choices", List.of(Map.of("message", message)))))
          .play(request, exchange);
    };
  }

  /** The headers' names and values take turns. */
  static Move replies(int status, String body, String... headers) {
    return (request, exchange) -> {
      for (int i = 0; i < headers.length; i += 2) {
        exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
      }
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    };
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1";
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
