package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReloadTest extends FolderTest {
  private static String text(Engine engine, String term) {
    return engine
        .snapshot()
        .resolver(Language.ENGLISH, Language.ENGLISH)
        .print(term, Arguments.NONE, RenderOptions.HTML);
  }

  @Test
  void seesChangedNewAndDeletedFiles() throws IOException {
    Path file = write("a_en.json", "{\"t\": \"one\"}");
    FileTime time = Files.getLastModifiedTime(file);
    Engine engine = engine("i18n.reload", "0");
    Files.setLastModifiedTime(write("a_en.json", "{\"t\": \"two\"}"), time);
    write("b_en.json", "{\"t\": \"other\"}");
    assertThat(text(engine, "t")).isEqualTo("two");
    Files.delete(file);
    assertThat(text(engine, "t")).isEqualTo("other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "3600"})
  void waitsForItsTime(String setting) {
    write("en.json", "{\"t\": \"one\"}");
    Engine engine = engine("i18n.reload", setting);
    write("en.json", "{\"t\": \"changed\"}");
    assertThat(text(engine, "t")).isEqualTo("one");
  }

  @ParameterizedTest
  @CsvSource({
    "en.yml, 't: [', en.yml:1",
    "en.yml, '', is empty",
    "en.yml, 't: ne', mid-line",
    "en.properties, 't: ne', mid-line"
  })
  void theLastGoodVersionStaysAndTheCauseIsLoggedOnce(
      String file, String unfinished, String cause) {
    write(file, "t: old\nu: old\n");
    Engine engine = engine("i18n.reload", "0");
    write(file, unfinished);
    assertThat(text(engine, "t") + text(engine, "u")).isEqualTo("oldold");
    assertThat(log.messages()).singleElement().asString().contains(cause);
    write(file, "t: new\n");
    assertThat(text(engine, "t") + text(engine, "u")).isEqualTo("newU");
  }

  @Test
  void aShorterFileIsTakenOnceItHasSettled() throws IOException {
    write("en.yml", "t: old\nu: old\n");
    Engine engine = engine("i18n.reload", "0");
    Files.setLastModifiedTime(
        write("en.yml", "t: new"), FileTime.from(Instant.now().minusSeconds(60)));
    assertThat(text(engine, "t")).isEqualTo("new");
  }
}
