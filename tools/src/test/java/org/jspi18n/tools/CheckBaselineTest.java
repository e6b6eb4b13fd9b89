package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Accepting findings, by a baseline and by {@code --ignore}. */
class CheckBaselineTest extends CheckCommandTest {
  private static final String PAGE =
      HEAD + "<x:label term='hi' who='a'/>\n<x:label term='nowhere'/>";

  private Path baseline;

  @BeforeEach
  void writeAnOldApplication() {
    baseline = webapp.resolve("config/accepted.txt");
    dictionary("en.yml", "hi: Hi ${who}\nspare: Spare\nmail.body: Dear all\nmail.body: Dear you");
    dictionary("fr.yml", "hi: Salut");
    write("a.jsp", PAGE);
  }

  private String accept(String... options) {
    return run(
        "check",
        ArrayUtils.addAll(
            options, "--strict", "--baseline", baseline.toString(), "--update-baseline"));
  }

  private List<String> fresh(String... options) {
    return findings(ArrayUtils.addAll(options, "--strict", "--baseline", baseline.toString()));
  }

  @Test
  void acceptsTodaysFindingsWhereverTheyMoveAndHoweverTheyAreWorded() throws IOException {
    assertThat(accept()).contains("Wrote", "Errors: 0", "Accepted by the baseline: 7");
    assertThat(exitCode).isZero();

    Files.delete(webapp.resolve("a.jsp"));
    write("moved/b.jsp", "\n\n" + PAGE + "<x:label term='nowhere2'/>");
    dictionary(
        "en.yml",
        "nowhere2: Near\nmail.body: Dear all\nspare: Spare\nmail.body: Dear you\nhi: Hi ${who}");
    dictionary("fr.yml", "nowhere2: Près\nhi: Salut");
    assertThat(fresh()).isEmpty();
    assertThat(exitCode).isZero();
  }

  @Test
  void oneMoreOfAnAcceptedFindingIsNewAndIsNamedWhereItIs() {
    accept();
    write("0.jsp", HEAD + "<x:label term='nowhere'/>");

    assertThat(fresh()).containsExactly("0.jsp:1: error: no dictionary has the term \"nowhere\"");
    assertThat(exitCode).isOne();
    assertThat(termsWith("missing-term", "--baseline", baseline.toString())).hasSize(1);
  }

  @Test
  void theSameFaultInAnotherLanguageIsNew() {
    accept();
    dictionary("de.yml", "hi: Hallo\nspare: Rest\nmail.body: Liebe");

    assertThat(fresh()).containsExactly("de.yml:1: error: \"hi\" in de drops the variable who");
  }

  @Test
  void anOutdatedTranslationIsAcceptedUntilItsSourceChangesAgain() {
    run("track", "--write");
    dictionary("en.yml", "hi: Hello ${who}");
    accept();
    dictionary("en.yml", "hi: Hello, ${who}!");
    assertThat(fresh()).isEmpty();

    dictionary("en.yml", "hi: Goodbye ${who}");
    assertThat(fresh()).singleElement().asString().contains("is outdated", "Goodbye");
  }

  @Test
  void saysWhatWasMendedAndKeepsWhatThisRunDidNotLookFor() throws IOException {
    write("b.jsp", HEAD + "<h1>Your cart</h1>");
    accept("--hard-coded");
    write("a.jsp", HEAD + "<x:label term='hi' who='a'/>");
    assertThat(run("check", "--baseline", baseline.toString(), "--ignore", "unused-term"))
        .contains("no longer found: 1.");

    accept();
    assertThat(Files.readString(baseline)).contains("Your cart").doesNotContain("nowhere");
    assertThat(fresh("--hard-coded")).isEmpty();
  }

  @Test
  void refusesWhatWouldLoseAFileOrHideEveryFault() throws IOException {
    assertThat(run("check", "--update-baseline")).contains("needs --baseline FILE");
    assertThat(run("check", "--baseline", baseline.toString())).contains("there is no baseline");
    for (Map.Entry<String, String> each :
        Map.of(
                "<project/>\n", "accepted.txt:1: this is no baseline",
                "# jsp-i18n baseline, format 2\n",
                    "has format 2, and this release reads up to format 1",
                "# jsp-i18n baseline, format 1\n[\"file\"]\n", "accepted.txt:2: this line")
            .entrySet()) {
      write("config/accepted.txt", each.getKey());
      assertThat(accept()).contains(each.getValue());
      assertThat(exitCode).isEqualTo(2);
      assertThat(baseline).hasContent(each.getKey());
    }

    Files.delete(baseline);
    dictionary("fr.yml", "hi: [");
    assertThat(accept()).contains("fr.yml:1: ", "The baseline is not written");
    assertThat(baseline).doesNotExist();
    assertThat(run("check", "--ignore", "unreadable-file"))
        .contains("were not checked, since a file cannot be read");
  }

  @Test
  void ignoresAKindForSomeTermsOrAll() {
    assertThat(termsWith("unused-term", "--ignore", "unused-term:mail.*")).containsExactly("spare");
    assertThat(termsWith("unused-term", "--ignore", "unused-term:mail.*,spare")).isEmpty();
    assertThat(termsWith("duplicate-term", "--ignore", "duplicate-term:mail.body")).isEmpty();
    assertThat(termsWith("untranslated-term", "--ignore", "unused-term:*")).hasSize(2);

    assertThat(run("check", "--ignore", "missing-term,unused-term")).contains("Ignored: 3.");
    assertThat(exitCode).isZero();
    assertThat(run("check", "--ignore", "unused"))
        .contains("\"unused\" is none of the kinds", "unused-term");
    assertThat(exitCode).isEqualTo(2);
  }

  /** Users have committed such files, so these samples must never be changed to make it pass. */
  @Test
  void opensTheRecordAndTheBaselineOfFormatOne() throws IOException {
    for (String name :
        List.of(
            "a.jsp",
            "accepted.txt",
            "WEB-INF/i18n-record.txt",
            "WEB-INF/web.xml",
            "WEB-INF/i18n/en.yml",
            "WEB-INF/i18n/fr.yml",
            "WEB-INF/i18n/ru.properties")) {
      try (InputStream sample = getClass().getResourceAsStream("format1/" + name)) {
        write(name, sample.readAllBytes());
      }
    }
    baseline = webapp.resolve("accepted.txt");

    assertThat(json("--hard-coded").get("findings").findValuesAsText("kind").stream().distinct())
        .hasSize(23);
    assertThat(fresh("--hard-coded")).isEmpty();
    assertThat(run("track")).contains("Newly recorded: 0", "Outdated: 2", "needs no change");
    assertThat(json().at("/coverage").findValuesAsText("drafts")).contains("1");
  }
}
