package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;

class ReloadIT extends OnEveryContainer {
  private static final List<String> LANGUAGES = List.of("en", "de", "ja");
  private static final int THREADS = 8;
  private static final int VERSIONS = 25;

  private static String dictionary(int version) {
    return LANGUAGES.stream()
        .map(lang -> "\"%s\": {\"a\": \"%<s %d\", \"b\": \"%1$s %2$d\"}".formatted(lang, version))
        .collect(Collectors.joining(",", "{\"langs\": {", "}}"));
  }

  @Test
  void noPageMixesLanguagesOrVersionsWhileFilesAreRewritten() throws Exception {
    WebApp app =
        container
            .newApp()
            .filter()
            .setting("i18n.reload", "0")
            .dictionary("live.json", dictionary(0))
            .page("part.jsp", "<i18n:scope use='live'><i18n:label term='b'/></i18n:scope>")
            .page(
                "index.jsp",
                "<i18n:label term='a'/>|<% Thread.sleep(2); %><jsp:include page='part.jsp'/>|${i18n.t('a')}")
            .deploy();
    assertThat(app.get("/index.jsp").text()).isEqualTo("en 0|en 0|en 0");
    AtomicBoolean writing = new AtomicBoolean(true);
    ExecutorService visitors = Executors.newFixedThreadPool(THREADS);
    List<Future<?>> visits = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      String lang = LANGUAGES.get(i % LANGUAGES.size());
      visits.add(
          visitors.submit(
              () -> {
                for (int request = 0; request < 5000 && writing.get(); request++) {
                  assertThat(app.get("/index.jsp?lang=" + lang).text())
                      .matches("(" + lang + " \\d+)\\|\\1\\|\\1");
                }
              }));
    }
    try {
      Path file = app.folder().resolve("WEB-INF/i18n/live.json");
      for (int version = 1; version <= VERSIONS; version++) {
        String text = dictionary(version);
        Files.writeString(file, text.substring(0, text.length() * version / (VERSIONS + 1)));
        assertThat(app.get("/index.jsp").text()).startsWith("en " + (version - 1) + "|");
        Files.writeString(file, text);
        assertThat(app.get("/index.jsp").text()).startsWith("en " + version + "|");
      }
    } finally {
      writing.set(false);
      visitors.shutdown();
    }
    for (Future<?> visit : visits) {
      visit.get();
    }
    assertThat(app.log()).contains("The last good dictionaries stay", "live.json:1");
  }
}
