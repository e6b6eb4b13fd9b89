package org.jspi18n.tools.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A service that speaks OpenAI's chat completions. Several threads may ask it at once. */
public final class ChatService {
  /** One request has failed, where another may not. */
  static final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1;

    NoAnswerException(String reason) {
      super(reason);
    }
  }

  private record Reply(int status, HttpResponse<?> response, String body) {}

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int TRIES = 5;
  private static final int MOST_BYTES = 4 << 20;
  private static final int LONGEST_REASON = 300;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  /** Anything shorter is a stand-in for a local server, and may be a word. */
  private static final int SHORTEST_SECRET = 8;

  private final URI endpoint;
  private final String model;
  private final String key;
  private final Duration timeout;

  /**
   * A redirect is not followed, since the texts and the key would go where the user did not say.
   */
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .connectTimeout(Duration.ofSeconds(20))
          .build();

  private final AtomicLong pausedUntil = new AtomicLong();
  private volatile boolean hasJsonMode = true;

  /**
   * Sends nothing yet.
   *
   * @param key null or empty if the service needs none
   * @throws IllegalArgumentException naming the option that is malformed
   */
  public ChatService(String url, String model, @Nullable String key, Duration timeout) {
    Matcher base =
        Pattern.compile("(https?://[^\\s/?#@]+(?:/[^\\s?#]*?)??)(?:/chat/completions)?/*(\\?\\S*)?")
            .matcher(url);
    if (!base.matches() || URI.create(url).getHost() == null) {
      throw new IllegalArgumentException(
          "--url takes a base such as http://localhost:11434/v1, with no password in it");
    }
    this.endpoint =
        URI.create(
            base.group(1) + "/chat/completions" + Objects.requireNonNullElse(base.group(2), ""));
    this.model = model;
    this.key = key == null ? "" : key.strip();
    this.timeout = timeout;
    if (!this.key.matches("\\p{Graph}*")) {
      throw new IllegalArgumentException(
          "I18N_API_KEY holds a space or another character that no key has");
    }
    if (timeout.compareTo(Duration.ZERO) <= 0) {
      throw new IllegalArgumentException("--timeout takes a number of seconds above 0");
    }
  }

  /** Without the query, which may hold a secret. */
  @Override
  public String toString() {
    return endpoint.toString().replaceFirst("\\?.*", "");
  }

  /**
   * The model's answer, which may be empty or cut off.
   *
   * @throws NoAnswerException if this request has failed
   * @throws IOException of another kind, if any would
   */
  String ask(String instructions, String question) throws IOException, InterruptedException {
    for (int tried = 1; ; tried++) {
      Thread.sleep(Math.max(0, pausedUntil.get() - System.currentTimeMillis()));
      boolean jsonMode = hasJsonMode;
      Reply reply = send(instructions, question, jsonMode);
      JsonNode json = parse(reply.body());
      if (reply.status() == 200 && json.has("choices")) {
        return json.at("/choices/0/message/content").asText("");
      }
      String reason = this + " answered " + reply.status() + ": " + reasonIn(reply, json);
      if (jsonMode && reply.status() != 429 && reply.body().contains("response_format")) {
        hasJsonMode = false;
      } else if (isBusy(reply) && tried < TRIES) {
        pause(reply, tried, reason);
      } else {
        throw isAboutThisRequest(reply) ? new NoAnswerException(reason) : new IOException(reason);
      }
    }
  }

  /** Whether a text would give the key away, were it written to a file. */
  boolean holdsKey(String text) {
    return key.length() >= SHORTEST_SECRET && text.contains(key);
  }

  private static boolean isBusy(Reply reply) {
    return reply.status() == 408
        || reply.status() >= 500
        || (reply.status() == 429 && !reply.body().contains("insufficient_quota"));
  }

  /**
   * Some services answer 400 for an unknown model, and others for a prompt that is too long for it.
   */
  private static boolean isAboutThisRequest(Reply reply) {
    String body = reply.body().toLowerCase(Locale.ROOT);
    boolean aboutSetUp =
        body.matches("(?s).*(api.key|invalid.token).*")
            || (body.contains("model") && !body.matches("(?s).*(context|token|length|filter).*"));
    return reply.status() >= 500
        || (List.of(200, 400, 408, 413, 422).contains(reply.status()) && !aboutSetUp);
  }

  private Reply send(String instructions, String question, boolean jsonMode)
      throws IOException, InterruptedException {
    ObjectNode body = JSON.createObjectNode().put("model", model).put("stream", false);
    body.putPOJO(
        "messages",
        List.of(
            Map.of("role", "system", "content", instructions),
            Map.of("role", "user", "content", question)));
    if (jsonMode) {
      body.putObject("response_format").put("type", "json_object");
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(endpoint)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
    if (!key.isEmpty()) {
      request.header("Authorization", "Bearer " + key);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> sent =
        client.sendAsync(
            request.build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                part ->
                    part.filter(any -> bytes.size() < MOST_BYTES).ifPresent(bytes::writeBytes)));
    try {
      // A request's own timeout would end with the headers.
      HttpResponse<Void> response = sent.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      return new Reply(response.statusCode(), response, bytes.toString(UTF_8));
    } catch (TimeoutException slow) {
      throw new NoAnswerException(
          this + " gave no answer in " + timeout.toSeconds() + " s; --timeout allows more");
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      String reason = withoutKey(String.valueOf(cause));
      throw cause instanceof ConnectException
              || cause instanceof HttpConnectTimeoutException
              || cause instanceof SSLException
          ? new IOException(this + " cannot be reached: " + reason)
          : new NoAnswerException(this + " broke off: " + reason);
    } finally {
      sent.cancel(true);
    }
  }

  private static JsonNode parse(String body) {
    try {
      return JSON.readTree(body);
    } catch (IOException notJson) {
      return MissingNode.getInstance();
    }
  }

  private String reasonIn(Reply reply, JsonNode json) {
    String reason =
        reply
            .response()
            .headers()
            .firstValue("Location")
            .map(
                other ->
                    "it redirects to "
                        + other
                        + ", which is not followed; name it with --url if you trust it")
            .orElse(json.at("/error/message").asText(reply.body()));
    if (reason.isBlank()) {
      return reply.status() == 401
          ? "the key in I18N_API_KEY is missing or refused"
          : "no reason given";
    }
    return StringUtils.abbreviate(
        withoutKey(reason).replaceAll("[\\s\\p{Cc}]+", " ").strip(), LONGEST_REASON);
  }

  private String withoutKey(String text) {
    return holdsKey(text) ? text.replace(key, "***") : text;
  }

  /** All requests wait, since a limit is for the key. */
  private void pause(Reply reply, int tried, String reason) throws IOException {
    Duration wait =
        reply
            .response()
            .headers()
            .firstValue("Retry-After")
            .flatMap(ChatService::waitOf)
            .orElse(Duration.ofSeconds(1L << (tried - 1)));
    if (wait.compareTo(LONGEST_WAIT) > 0) {
      throw new IOException(reason + ". It asks to wait " + wait.toSeconds() + " s");
    }
    pausedUntil.accumulateAndGet(System.currentTimeMillis() + wait.toMillis(), Math::max);
  }

  private static Optional<Duration> waitOf(String retryAfter) {
    try {
      return Optional.of(
          retryAfter.matches("\\d{1,9}(\\.\\d+)?")
              ? Duration.ofMillis((long) (Double.parseDouble(retryAfter) * 1000))
              : Duration.between(
                  Instant.now(),
                  ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME)));
    } catch (DateTimeParseException neither) {
      return Optional.empty();
    }
  }
}
