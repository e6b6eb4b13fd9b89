package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspi18n.tools.translation.Wording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What {@code track} and {@code check} do from the record alone. */
class TrackTest extends CheckCommandTest {
  private static final String OUTDATED = "outdated-translation";

  private Path record;

  @BeforeEach
  void writeAShop() {
    record = webapp.resolve("WEB-INF/i18n-record.txt");
    dictionary("en.yml", "cart.title: Cart\ncart.pay: Pay\nhelp: Help");
    dictionary("fr.yml", "cart.title: Chariot\ncart.pay: Payer\nhelp: Aide");
    dictionary("de.yml", "cart.title: Wagen\ncart.pay: Zahlen\nhelp: Hilfe");
    write("index.jsp", HEAD + "${i18n.group('@')}");
  }

  private void changeTheEnglish() {
    run("track", "--write");
    dictionary("en.yml", "cart.title: Basket\ncart.pay: Pay now\nhelp: HELP!");
  }

  @Test
  void writesOnlyWhenAskedAndSaysThatItStartsFromToday() throws IOException {
    assertThat(run("track"))
        .contains("start from today", "Newly recorded: 6", "Nothing is written without --write");
    assertThat(record).doesNotExist();
    assertThat(run("check", "--strict"))
        .contains("Not recorded, so they cannot be found outdated: 6");
    assertThat(exitCode).isZero();

    assertThat(run("track", "--write")).contains("Wrote WEB-INF/i18n-record.txt");
    assertThat(Files.readAllLines(record).stream().skip(2).toList()).hasSize(6).isSorted();
    assertThat(run("track", "--write")).contains("needs no change").doesNotContain("from today");
    assertThat(run("check")).doesNotContain("Not recorded");
  }

  @Test
  void aChangedSourceIsOneLineForAllLanguagesAndATrivialChangeIsOnlyCounted() {
    changeTheEnglish();

    assertThat(findings())
        .containsExactly(
            "de.yml:1: warning: \"cart.title\" in de, fr is outdated: its source was \"Cart\" and is now \"Basket\"",
            "de.yml:2: warning: \"cart.pay\" in de, fr is outdated: its source was \"Pay\" and is now \"Pay now\"");
    assertThat(run("check")).contains("only in case, spacing or punctuation: 2.");
    assertThat(exitCode).isZero();
    assertThat(termsWith(OUTDATED, "--strict")).hasSize(4);
    assertThat(exitCode).isOne();
  }

  @Test
  void trackingAgainForgetsNothingAndAnEditClears() {
    changeTheEnglish();
    assertThat(run("track", "--write")).contains("Outdated: 4", "needs no change");

    dictionary("fr.yml", "cart.title: Panier\ncart.pay: 'Payer'\nhelp: Aide");
    assertThat(findings()).anyMatch(line -> line.contains("\"cart.title\" in de is"));
    assertThat(run("track", "--write")).contains("Newly recorded: 1", "Outdated: 3");

    dictionary("en.yml", "cart.title: Bag\ncart.pay: Pay\nhelp: Help");
    assertThat(findings())
        .satisfiesExactly(
            german -> assertThat(german).contains("in de", "was \"Cart\" and is now \"Bag\""),
            french -> assertThat(french).contains("in fr", "was \"Basket\" and is now \"Bag\""));
  }

  @Test
  void acceptsGlobsForOneLanguageOrAll() {
    changeTheEnglish();
    assertThat(run("track", "--accept", "cart.*")).contains("\"cart.pay\" in de", "Outdated: 0");
    assertThat(termsWith(OUTDATED)).hasSize(4);

    run("track", "--write", "--accept", "cart.{pay,none},he?p", "--lang", "fr");
    assertThat(findings()).anyMatch(line -> line.contains("\"cart.pay\" in de is"));
    run("track", "--write", "--accept", "*");
    assertThat(findings("--strict")).isEmpty();
  }

  @Test
  void anAcceptThatNamesNothingIsRefused() {
    Map.of(
            "--accept=cart", "\"cart\" matches no term",
            "--accept=cart.{a", "braces",
            "--accept=help,", "a term is missing",
            "--lang=fr", "--lang only limits --accept")
        .forEach((option, cause) -> assertThat(run("track", "--write", option)).contains(cause));
    assertThat(run("track", "--write", "--accept=*", "--lang=it"))
        .contains("no translations in it; there are in [de, fr]");
    assertThat(exitCode).isEqualTo(2);
    assertThat(record).doesNotExist();
  }

  @Test
  void aRenamedTermOrDictionaryStaysOutdated() throws IOException {
    changeTheEnglish();
    for (String language : new String[] {"en", "fr", "de"}) {
      Path file = webapp.resolve("WEB-INF/i18n/" + language + ".yml");
      Files.writeString(file, Files.readString(file).replace("cart.title", "basket"));
    }
    assertThat(run("track", "--write")).contains("Newly recorded: 0", "Outdated: 4");

    for (String language : new String[] {"en", "fr", "de"}) {
      Path file = webapp.resolve("WEB-INF/i18n/" + language + ".yml");
      Files.move(file, file.resolveSibling("shop_" + language + ".yml"));
    }
    assertThat(run("track", "--write")).contains("Newly recorded: 0", "Outdated: 4");
    assertThat(termsWith(OUTDATED)).containsOnly("basket", "cart.pay");
  }

  @Test
  void aDeletedTranslationIsDroppedButNotALanguageThatThisRunDoesNotSee() throws IOException {
    changeTheEnglish();
    Path german = webapp.resolve("WEB-INF/i18n/de.yml");
    Files.move(german, webapp.resolve("away"));
    dictionary("fr.yml", "cart.title: Chariot\ncart.pay: Payer");
    assertThat(run("track", "--write")).contains("no longer recorded: 1", "was not found: 3");

    Files.move(webapp.resolve("away"), german);
    assertThat(termsWith(OUTDATED)).hasSize(4);
  }

  @Test
  void anUnreadableFileOrNoTextsStopsIt() throws IOException {
    changeTheEnglish();
    String before = Files.readString(record);
    dictionary("fr.yml", "help: [");
    assertThat(run("track", "--write")).contains("fr.yml:1: ", "Nothing is done");
    assertThat(exitCode).isEqualTo(2);
    assertThat(record).hasContent(before);

    webapp = Files.createDirectories(webapp.resolve("empty"));
    assertThat(run("track", "--write")).contains("no texts were found");
    assertThat(exitCode).isEqualTo(2);
  }

  @Test
  void draftsAreCountedApartUntilTheyAreEditedOrAccepted() throws IOException {
    run("track", "--write");
    Files.writeString(record, Files.readString(record).replaceAll("(\"fr\".*)]", "$1,\"draft\"]"));
    assertThat(run("track", "--write")).contains("needs no change");
    assertThat(run("check", "--strict"))
        .containsPattern("Translated +Drafts +Outdated +Missing")
        .containsPattern("fr +0 +0 +3 +3 +0 +0 +0 +0 +0 +100%");
    assertThat(exitCode).isZero();

    dictionary("fr.yml", "cart.title: Panier\ncart.pay: Payer\nhelp: Aide");
    assertThat(run("check")).containsPattern("fr +1 +1 +2 +2 ");
    assertThat(run("track", "--write", "--accept", "help"))
        .contains("\"help\" in fr")
        .doesNotContain("in de");
    assertThat(Files.readAllLines(record))
        .filteredOn(line -> line.contains("draft"))
        .singleElement()
        .asString()
        .contains("cart.pay");
  }

  @Test
  void bothSidesOfAMergeBecomeOneLine() throws IOException {
    changeTheEnglish();
    String fingerprint = Wording.of(Map.of("", "Payer")).fingerprint();
    Files.writeString(
        record,
        Files.readString(record)
            + "[\"messages\",\"fr\",\"cart.pay\",\""
            + fingerprint
            + "\",\"Pay now\"]\n");

    assertThat(run("track", "--write")).contains("Outdated: 3");
    assertThat(Files.readAllLines(record)).hasSize(8);
  }

  @Test
  void aLongTextIsQuotedWhereItChangedAndTheJsonHasItWhole() {
    String start = "word ".repeat(60);
    dictionary("en.yml", "help: " + start + "today " + start);
    run("track", "--write");
    dictionary("en.yml", "help: " + start + "tomorrow " + start);

    assertThat(findings())
        .singleElement()
        .asString()
        .contains("was \"...", "today", "tomorrow")
        .hasSizeLessThan(400);
    assertThat(json().at("/findings/0/oldSource").asText())
        .isEqualTo(start + "today " + start.strip());
  }
}
