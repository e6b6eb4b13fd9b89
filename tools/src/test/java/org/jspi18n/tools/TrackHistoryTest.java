package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code track} learns from real repositories. It is skipped on a machine without git. */
class TrackHistoryTest extends CheckCommandTest {
  private static final String ENGLISH = "WEB-INF/classes/m.properties";
  private static final String GERMAN = "WEB-INF/classes/m_de.properties";

  @BeforeEach
  void startARepository() {
    git("init", "-q");
    git("checkout", "-q", "-b", "trunk");
    setting("i18n.bundles", "m");
    write(ENGLISH, "drop=Delete\nkeep=Keep\nopen=Open\n");
    write(GERMAN, "drop=Löschen\nkeep=Behalten\nopen=Öffnen\n".getBytes(ISO_8859_1));
    commit();
  }

  private void git(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(webapp.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", webapp.resolve("none").toString());
    try {
      Process git = builder.redirectErrorStream(true).start();
      String said = new String(git.getInputStream().readAllBytes(), UTF_8);
      assertThat(git.onExit().join().exitValue()).as(said).isZero();
    } catch (IOException absent) {
      abort("there is no git");
    }
  }

  private void commit() {
    git("add", "-A");
    git("commit", "-q", "-m", "Change");
  }

  private void changeTheEnglish() {
    write(ENGLISH, "drop=Move to the bin\nkeep=Keep\nopen=Open\n");
    commit();
  }

  /** Each outdated translation as {@code term language old source}, once tracked. */
  private List<String> outdated() {
    assertThat(run("track", "--write")).contains("Wrote").doesNotContain("from today");
    return json()
        .get("findings")
        .valueStream()
        .filter(finding -> finding.has("oldSource"))
        .map(
            each ->
                String.join(
                    " ",
                    each.get("term").asText(),
                    each.get("language").asText(),
                    each.get("oldSource").asText()))
        .toList();
  }

  @Test
  void respellingALineIsNoTranslation() {
    changeTheEnglish();
    write(GERMAN, "open : \\u00d6ffnen\r\nkeep=Behalten\r\ndrop = L\\u00f6\\\r\n  schen\r\n");
    commit();

    assertThat(outdated()).containsExactly("drop de Delete");
  }

  @Test
  void aTranslationThatFollowedItsSourceIsCurrentCommittedOrNot() {
    write(ENGLISH, "drop=Move to the bin\nkeep=Save\nopen=Show\n");
    commit();
    write(GERMAN, "drop=Wegwerfen\nkeep=Behalten\nopen=Öffnen\n");
    commit();
    write(GERMAN, "drop=Wegwerfen\nkeep=Speichern\nopen=Öffnen\n");

    assertThat(outdated()).containsExactly("open de Open");
  }

  @Test
  void aSourceThatIsChangedAndNotYetCommittedCounts() {
    write(ENGLISH, "drop=Delete\nkeep=Save\nopen=Open\n");

    assertThat(outdated()).containsExactly("keep de Keep");
  }

  @Test
  void followsFilesThatWereMovedAndConverted() {
    changeTheEnglish();
    git("mv", "WEB-INF/classes", "old texts");
    commit();
    git("rm", "-qr", "old texts", "WEB-INF/web.xml");
    dictionary(
        "shop/en.json", "{\"drop\": \"Move to the bin\", \"keep\": \"Keep\", \"open\": \"Open\"}");
    dictionary("shop/de.yml", "drop: Löschen\nkeep: Behalten\nopen: Öffnen");
    commit();
    git("mv", "WEB-INF/i18n/shop", "WEB-INF/i18n/store");

    assertThat(outdated()).containsExactly("drop de Delete");
  }

  @Test
  void followsFilesThatWereCopiedFirstAndDeletedLater() throws IOException {
    changeTheEnglish();
    write("WEB-INF/classes/a/m.properties", Files.readAllBytes(webapp.resolve(ENGLISH)));
    write("WEB-INF/classes/a/m_de.properties", Files.readAllBytes(webapp.resolve(GERMAN)));
    commit();
    git("rm", "-q", ENGLISH, GERMAN);
    setting("i18n.bundles", "a.m");
    commit();

    assertThat(outdated()).containsExactly("drop de Delete");
  }

  @Test
  void followsATermThatWasRenamed() {
    write(ENGLISH, "bin=Move to the bin\nkeep=Keep\nopen=Open\n");
    write(GERMAN, "bin=Löschen\nkeep=Behalten\nopen=Öffnen\n");
    commit();

    assertThat(outdated()).containsExactly("bin de Delete");
  }

  @Test
  void aBranchsTranslationWasMadeFromThatBranchsSource() {
    git("checkout", "-q", "-b", "translator");
    write("WEB-INF/classes/m_fr.properties", "drop=Supprimer\nkeep=Garder\n");
    write(GERMAN, "drop=Entfernen\nkeep=Behalten\nopen=Öffnen\n".getBytes(ISO_8859_1));
    commit();
    git("checkout", "-q", "trunk");
    write(ENGLISH, "drop=Move to the bin\nkeep=Keep\nopen=Show\n");
    write(GERMAN, "drop=Löschen\nkeep=Behalten\nopen=Zeigen\n".getBytes(ISO_8859_1));
    commit();
    git("merge", "-q", "translator", "-m", "Merge");

    assertThat(outdated()).containsExactly("drop de Delete", "drop fr Delete");
  }

  @Test
  void looksPastCommitsThatBrokeOrDeletedTheFile() {
    changeTheEnglish();
    write(GERMAN, "drop=\\uZZ");
    commit();
    git("rm", "-q", GERMAN);
    commit();
    write(GERMAN, "drop=Löschen\nkeep=Behalten\n");
    commit();

    assertThat(outdated()).containsExactly("drop de Delete");
  }

  @Test
  void tellsTheLanguagesAndThePluralsOfOneFileApart() {
    git("rm", "-qr", "WEB-INF");
    String texts =
        "files: {en: %s, fr: {one: Un fichier, other: Des fichiers}, de: %s}\nhi: {en: %s, fr: Salut}";
    dictionary("all.yml", texts.formatted("Files", "Dateien", "Hi"));
    commit();
    dictionary(
        "all.yml",
        texts.formatted("{one: A file, other: Some files}", "{one: Datei, other: Dateien}", "Hi"));
    commit();

    assertThat(outdated()).containsExactly("files fr Files");
  }

  @Test
  void anEditSinceTheLastRunIsDatedByHistoryAndAnAcceptIsNotLearntAgain() {
    changeTheEnglish();
    run("track", "--write", "--accept", "drop");
    write(GERMAN, "drop=Löschen\nkeep=Aufheben\nopen=Öffnen\n");
    commit();
    write(ENGLISH, "drop=Move to the bin\nkeep=Save\nopen=Open\n");
    commit();

    assertThat(outdated()).containsExactly("keep de Keep");
  }

  @Test
  void aShallowCloneStartsFromTodayAndSaysSo(@TempDir Path clone) {
    changeTheEnglish();
    git("clone", "-q", "--depth=1", webapp.toUri().toString(), clone.toString());
    webapp = clone;

    assertThat(run("track")).contains("start from today", "a shallow clone", "Outdated: 0");
    assertThat(exitCode).isZero();
  }

  @Test
  void soDoesAFileThatWasNeverCommittedOrARepositoryWithoutCommits() {
    write("WEB-INF/classes/m_it.properties", "drop=Elimina\n");
    assertThat(run("track")).contains("up to date: 1.", "not committed");

    git("checkout", "-q", "--orphan", "empty");
    assertThat(run("track")).contains("up to date: 4.", "has no commit");
    assertThat(exitCode).isZero();
  }
}
