package org.jspi18n.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.coyote.Adapter;
import org.apache.coyote.OutputBuffer;
import org.apache.coyote.Request;
import org.apache.coyote.Response;
import org.jspecify.annotations.Nullable;

/**
 * Hands whole requests to Tomcat at the point where its HTTP parser would, so no socket is timed.
 */
final class Visitor implements Runnable, OutputBuffer {
  /** Each request has another amount and another time, from a year's worth. */
  private static final List<Map<String, Object>> VALUES =
      IntStream.range(0, 1000)
          .mapToObj(
              i ->
                  Map.<String, Object>of(
                      "a",
                      "Tom & Ann",
                      "b",
                      "Bo",
                      "n",
                      1 + i % 7,
                      "x",
                      (1_234_550 + i * 137) / 100.0,
                      "d",
                      Date.from(Instant.parse("2024-03-09T12:00:00Z").plusSeconds(i * 31_557L))))
          .toList();

  private final Map<String, String> attributes;
  private int requests;
  private final Adapter tomcat;
  private final byte[] path;
  private final Request request = new Request();
  private final Response response = new Response();
  private @Nullable ByteArrayOutputStream kept;
  private long written;

  Visitor(Adapter tomcat, String path, Map<String, String> attributes) {
    this.attributes = attributes;
    this.tomcat = tomcat;
    this.path = path.getBytes(UTF_8);
    request.setResponse(response);
    response.setOutputBuffer(this);
  }

  String path() {
    return new String(path, UTF_8);
  }

  /** The page's text. */
  String page() {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    kept = body;
    requests = 1;
    run();
    kept = null;
    return body.toString(UTF_8);
  }

  @Override
  public void run() {
    request.setMethod("GET");
    request.protocol().setString("HTTP/1.1");
    request.serverName().setString("localhost");
    request.requestURI().setBytes(path, 0, path.length);
    request.getMimeHeaders().addValue("Accept-Language").setString("en-US,en;q=0.9");
    request.getAttributes().putAll(VALUES.get(requests++ % VALUES.size()));
    request.getAttributes().putAll(attributes);
    written = 0;
    try {
      tomcat.service(request, response);
    } catch (Exception failure) {
      throw new IllegalStateException(failure);
    }
    if (response.getStatus() != 200) {
      throw new IllegalStateException(
          path() + " gave status " + response.getStatus() + ": " + kept);
    }
    request.recycle();
    response.recycle();
  }

  @Override
  public int doWrite(ByteBuffer chunk) {
    int length = chunk.remaining();
    if (kept != null) {
      kept.write(chunk.array(), chunk.arrayOffset() + chunk.position(), length);
    }
    chunk.position(chunk.limit());
    written += length;
    return length;
  }

  @Override
  public long getBytesWritten() {
    return written;
  }
}
