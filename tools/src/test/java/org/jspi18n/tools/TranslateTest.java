package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jspi18n.tools.MockModel.edits;
import static org.jspi18n.tools.MockModel.replies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.translate.ChatService;
import org.jspi18n.tools.translate.Translate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drafts from a service that also misbehaves. */
class TranslateTest extends ExchangeTest {
  private static final String KEY = "made-up-key";

  private final MockModel model = new MockModel();

  @BeforeEach
  void sources() {
    json(EN, "{`hi`: `Hello ${name}`, `bye`: `Bye`}");
  }

  @AfterEach
  void stop() {
    model.close();
  }

  private String translate(String... options) {
    Stream<String> usual = Stream.of("--lang", "fr", "--url", model.url(), "--model", "small");
    return run("translate", Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
  }

  private String translateWith(String url, Duration timeout) throws IOException {
    StringBuilder said = new StringBuilder();
    new Translate(List.of("fr"), new ChatService(url, "small", KEY, timeout), null)
        .run(
            new Project(webapp, Map.of(), "", List.of(), List.of(), List.of()), true, said::append);
    return said.toString();
  }

  private void manyTexts(int count) {
    json(
        EN,
        IntStream.range(0, count)
            .mapToObj(i -> "`k" + i + "`: `Text`")
            .collect(Collectors.joining(",", "{", "}")));
  }

  @Test
  void withoutWriteItOnlyCounts() {
    assertThat(translate("--lang", "de"))
        .contains("Texts to draft in fr: 2. Words: 2.", "in de: 2.", "Nothing is sent");
    assertThat(model.requests).isEmpty();
    assertThat(webapp.resolve(FR)).doesNotExist();
  }

  @Test
  void itSendsWhatATranslatorGetsAndExamples() throws IOException {
    json(
        EN,
        "{`n`: [`A basket`, `${val} baskets`], `far`: `Far`, `empty`: `Empty your basket`, `basket`: `Basket`}");
    json(RU, "{`basket`: `Корзина`}");
    write(
        "a.jsp",
        LABELS + "<button><i18n:label term='empty'/></button><i18n:label term='n' val='${size}'/>");
    Path instructions = Files.writeString(outside.resolve("tone.txt"), "Be formal.");
    run(
        "translate",
        "--lang",
        "ru",
        "--url",
        model.url() + "/",
        "--model",
        "small",
        "--instructions",
        instructions.toString(),
        "--write");
    MockModel.Request request = model.requests.get(0);
    assertThat(request.path()).isEqualTo("/v1/chat/completions");
    assertThat(request.body().get("model").asText()).isEqualTo("small");
    assertThat(request.instructions())
        .contains("from English (en) into Russian (ru)", "JSON")
        .endsWith("Be formal.");
    assertThat(request.terms()).containsExactly("n", "n", "n", "n", "empty", "far");
    assertThat(request.question().toString())
        .contains("\"Basket\":\"Корзина\"", "val = 2, 3, 4, 22", "Used as: button", "a.jsp:1");
    assertThat(prints("ru", "n", "val", 3) + prints("ru", "basket")).isEqualTo("*3 basketsКорзина");
  }

  @Test
  void aDraftIsReviewedAndAPersonsTranslationIsNeverReplaced() throws IOException {
    json(EN, "{`a`: `One`, `b`: `Two`, `c`: `Three`, `d`: `Four`, `e`: `Five`}");
    json(FR, "{`a`: `Un`}");
    run("track", "--write");
    assertThat(translate("--write"))
        .endsWith("Drafted: 4. Left: 0. Have a person review the drafts: export sends them.\n");
    assertThat(exported("fr.po"))
        .contains("#, fuzzy\nmsgctxt \"b\"", "A machine drafted")
        .doesNotContain("\"a\"");
    write(FR, read(FR).replace("*Two", "Deux"));
    send("fr", "c", "*Three");
    run("track", "--accept", "d", "--write");
    write(EN, read(EN).replace(": \"", ": \"New "));
    translate("--write");
    assertThat(model.requests.get(1).terms()).containsExactly("e");
    assertThat(read(FR)).contains("\"Un\"", "\"Deux\"", "\"*Three\"", "\"*Four\"", "\"*New Five\"");
    translate("--write");
    assertThat(model.requests).hasSize(2);
  }

  @Test
  void aPersonsWorkReplacesADraftThatWasMadeWhileItWasOut() throws IOException {
    String back = filled(exported("fr.xlf"), "+");
    translate("--write");
    assertThat(importText("fr.xlf", back)).contains("Taken: 2.");
  }

  @Test
  void whatAPersonWritesDuringTheRunStays() throws IOException {
    model.plays(
        edits(
            answer -> {
              json(FR, "{`bye`: `Adieu`}");
              return answer;
            }));
    assertThat(translate("--write"))
        .contains("\"bye\" is left in fr: its draft would replace another text");
    assertThat(prints("fr", "bye")).isEqualTo("Adieu");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Here {it} is:\n```json\n@\n```",
        "They want {\"t1379\": \"...\"}.</think>@",
        "As in {\"ID\": \"translation\"}: {\"translations\": @, \"t9\": \"invented\"}",
        "[{\"id\": \"t1379\", \"source\": \"Hello\", \"translation\": \"*Hello ${name}\"}, {\"id\": \"t1758\", \"translation\": \"*Bye\"}]"
      })
  void anAnswerMayBeWrapped(String wrapper) throws IOException {
    model.plays(edits(answer -> wrapper.replace("@", answer)));
    translate("--write");
    assertThat(model.requests).hasSize(1);
    assertThat(read(FR).replaceAll("\\s", ""))
        .isEqualTo("{\"hi\":\"*Hello${name}\",\"bye\":\"*Bye\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\\*Bye.*|*B|bye|is missing from the answer",
        "t1758|2|bye|is missing from the answer",
        "Bye|Say \"bye\" now|bye|is missing from the answer",
        "\"\\*Bye\"|null|bye|is missing from the answer",
        "name|nom|hi|has ${nom} where its source has ${name}",
        "Bye|<script>x()</script>|bye|has <script>"
      })
  void aTextThatFailsIsAskedForOnceMoreWithTheReason(
      String right, String wrong, String term, String reason) throws IOException {
    model.plays(edits(answer -> answer.replaceFirst(right, wrong)));
    translate("--write");
    assertThat(model.requests.get(1).terms()).containsExactly(term);
    assertThat(model.requests.get(1).question().findValue("fix").asText()).contains(reason);
    assertThat(prints("fr", "hi", "name", "A") + prints("fr", "bye")).isEqualTo("*Hello A*Bye");
    assertThat(exitCode).isZero();
  }

  @Test
  void aTextThatFailsTwiceIsLeftAndNamed() throws IOException {
    model.plays(edits(answer -> ""), edits(answer -> answer.replace("name", "nom")));
    assertThat(translate("--write"))
        .contains(
            "en.json:1: \"hi\" is left in fr: its draft has ${nom} where", "Drafted: 1. Left: 1.");
    assertThat(exitCode).isEqualTo(1);
    assertThat(model.requests).hasSize(2);
    assertThat(read(FR)).doesNotContain("hi");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "401|Incorrect API key made-up-key|401: Incorrect API key ***",
        "404|model small not found|404: model small not found",
        "400|Invalid model: small|400: Invalid model: small",
        "429|insufficient_quota|429: insufficient_quota"
      })
  void aRefusalStopsItAtOnce(int status, String message, String said) {
    manyTexts(100);
    model.plays(replies(status, "{\"error\": {\"message\": \"" + message + "\"}}"));
    assertThatThrownBy(() -> translateWith(model.url(), Duration.ofSeconds(30)))
        .isInstanceOf(IOException.class)
        .hasMessageEndingWith("/v1/chat/completions answered " + said);
    assertThat(model.requests)
        .singleElement()
        .extracting(MockModel.Request::authorization)
        .isEqualTo("Bearer " + KEY);
    assertThat(webapp.resolve(FR)).doesNotExist();
  }

  @Test
  void theKeyGoesNowhereElse() throws IOException {
    try (MockModel other = new MockModel()) {
      model.plays(replies(307, "", "Location", other.url() + "/chat/completions"));
      assertThatThrownBy(() -> translateWith(model.url(), Duration.ofSeconds(30)))
          .hasMessageContaining("307: it redirects to");
      assertThat(other.requests).isEmpty();
    }
    model.plays(
        edits(answer -> answer.replace("Bye", KEY)),
        edits(answer -> answer.replace("Bye", "{" + KEY + "}")));
    assertThat(translateWith(model.url(), Duration.ofSeconds(30)) + allFiles())
        .contains("Left: 1")
        .doesNotContain(KEY);
    assertThatThrownBy(() -> new ChatService(model.url(), "m", "two\nlines", Duration.ofSeconds(1)))
        .hasMessageNotContaining("lines");
  }

  @Test
  void itWaitsAsLongAsItIsToldButNotForEver() {
    long[] times = new long[2];
    model.plays(
        (request, exchange) -> {
          times[0] = System.currentTimeMillis();
          replies(429, "", "Retry-After", "0.3").play(request, exchange);
        },
        (request, exchange) -> {
          times[1] = System.currentTimeMillis();
          replies(503, "Loading model", "Retry-After", "Wed, 21 Oct 2015 07:28:00 GMT")
              .play(request, exchange);
        });
    assertThat(translate("--write")).contains("Drafted: 2.");
    assertThat(times[1] - times[0]).isGreaterThanOrEqualTo(300);

    manyTexts(1);
    model.plays(replies(429, "Slow down", "Retry-After", "3600"));
    assertThat(translate("--write")).contains("429: Slow down. It asks to wait 3600 s");
    model.requests.clear();
    IntStream.range(0, 9).forEach(i -> model.plays(replies(429, "Slow down", "Retry-After", "0")));
    assertThat(translate("--write")).contains("429: Slow down");
    assertThat(exitCode).isEqualTo(2);
    assertThat(model.requests).hasSize(5);
  }

  @Test
  void aServiceWithoutJsonModeIsAskedWithout() {
    model.plays(replies(400, "{\"error\": \"'response_format.type' must be 'json_schema'\"}"));
    assertThat(translate("--write")).contains("Drafted: 2.");
    assertThat(model.requests)
        .extracting(request -> request.body().has("response_format"))
        .containsExactly(true, false);
  }

  @Test
  void anAnswerThatNeverEndsTimesOut() throws IOException {
    MockModel.Move stalls =
        (request, exchange) -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().flush();
          Thread.sleep(60_000);
        };
    model.plays(stalls, stalls);
    assertThat(translateWith(model.url(), Duration.ofMillis(500)))
        .contains("gave no answer in", "Left: 2.");
  }

  @Test
  void aServiceThatGivesNothingIsNotAskedForEverything() {
    manyTexts(400);
    IntStream.range(0, 20).forEach(i -> model.plays(replies(200, "<html>Sign in</html>")));
    assertThat(translate("--write"))
        .contains("8 requests in a row gave no translation", "answered 200: <html>Sign in");
    assertThat(model.requests).hasSize(8);
  }

  @Test
  void aRunThatIsStoppedResumesAndAsksForNothingTwice() throws IOException {
    manyTexts(40);
    model.plays(edits(answer -> answer), replies(401, ""));
    assertThat(translate("--write")).contains("fr: 20 of 40 saved", "What is done is saved");
    assertThat(exitCode).isEqualTo(2);
    assertThat(translate("--write")).contains("Drafted: 20.");
    assertThat(model.requests.get(2).terms())
        .doesNotContainAnyElementsOf(model.requests.get(0).terms());
  }

  @Test
  void aFewRequestsRunAtOnce() {
    manyTexts(100);
    CountDownLatch together = new CountDownLatch(4);
    MockModel.Move meets =
        (request, exchange) -> {
          together.countDown();
          (together.await(20, TimeUnit.SECONDS) ? edits(answer -> answer) : replies(401, "alone"))
              .play(request, exchange);
        };
    model.plays(edits(answer -> answer), meets, meets, meets, meets);
    assertThat(translate("--write")).contains("Drafted: 100.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:11434", "ftp://localhost/v1", "http://me:secret@localhost/v1"})
  void aWrongUrlIsRefused(String url) {
    assertThat(run("translate", "--lang", "fr", "--url", url, "--model", "m"))
        .contains("--url takes a base")
        .doesNotContain("secret");
    assertThat(exitCode).isEqualTo(2);
  }
}
