package org.jspi18n.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** An HTTP response. */
public record Reply(int status, HttpHeaders headers, String body) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Sends a GET, or a POST if there is a body. Headers are written as {@code Name: value}. */
  public static Reply fetch(int port, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofMinutes(4));
    for (String header : headers) {
      request.header(header.split(": ", 2)[0], header.split(": ", 2)[1]);
    }
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    HttpResponse<String> response =
        Io.get(() -> CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)));
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  /** All values of a header; empty if it is absent. */
  public String header(String name) {
    return String.join(", ", headers.allValues(name));
  }

  /** The body of a page that must have succeeded. */
  public String text() {
    assertThat(status).as(body).isEqualTo(200);
    return body.strip();
  }
}
