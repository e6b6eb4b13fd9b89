package org.jspi18n.tools.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.text.UnifiedDiff;
import org.jspi18n.tools.webapp.Webapp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriteTest {
  private static final String DIRECTIVE = "<%@ taglib prefix=\"i18n\" uri=\"jspi18n.tags\" %>";
  private static final String NAMESPACE = " xmlns:i18n=\"urn:jsptld:jspi18n.tags\"";

  @TempDir Path webapp;

  /** The use is at the word "here", and the declaration is expected at the caret. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "p.jsp¦^here",
        "p.jsp¦\ufeff^here",
        "p.jsp¦<%@ page session='false' %>^ here <%@ taglib prefix='a' uri='a' %>",
        "p.jsp¦<%@ page session='false' %> <%@ taglib prefix='a' uri='a' %>^ here",
        "p.jsp¦<%@ include file='taglibs.jspf' %> here",
        "p.jsp¦^here <%@ include file='taglibs.jspf' %>",
        "p.jspx¦<?xml version='1.0'?><!-- <a> --><html^ lang='en'>here</html>"
      })
  void declaresTheLibraryWhereNothingIsPrinted(String name, String expected) throws IOException {
    Files.writeString(webapp.resolve("taglibs.jspf"), DIRECTIVE);
    Path file = Files.writeString(webapp.resolve(name), expected.replace("^", ""));
    try (Webapp opened = open()) {
      Page page = opened.pages().all().iterator().next();
      Rewrite rewrite = new Rewrite(opened);
      rewrite.directives().declare(page, page.text().indexOf("here"));
      rewrite.finish("", "", true, printed -> {});
    }
    assertThat(Files.readString(file))
        .isEqualTo(expected.replace("^", name.endsWith("x") ? NAMESPACE : DIRECTIVE));
  }

  @Test
  void createsAFileWithItsFolders() throws IOException {
    Path file = webapp.resolve("a/b/en.json");
    Edits edits = new Edits();
    edits.insert(0, "{}\n");
    assertThat(write(new FileChange(file, UTF_8, "", edits)))
        .contains("+++ b/a/b/en.json", "\n+{}\n");
    assertThat(file).hasContent("{}");
    assertThat(webapp.toFile().list()).containsExactly("a");
  }

  @Test
  void editsThatOverlapAreAnErrorAndNothingIsWritten() throws IOException {
    Path file = Files.writeString(webapp.resolve("a.txt"), "one\ntwo");
    Edits edits = new Edits();
    edits.replace(new Span(4, 7), "2");
    edits.insert(5, "x");
    assertThatIOException()
        .isThrownBy(() -> write(new FileChange(file, UTF_8, "one\ntwo", edits)))
        .withMessageEndingWith("a.txt: two edits overlap in line 2");
    assertThat(file).hasContent("one\ntwo");
  }

  @Test
  void aFileThatSomeoneHasChangedMeanwhileIsKept() throws IOException {
    Path file = Files.writeString(webapp.resolve("a.txt"), "theirs");
    Edits edits = new Edits();
    edits.insert(0, "x");
    assertThatIOException()
        .isThrownBy(() -> write(new FileChange(file, UTF_8, "as read", edits)))
        .withMessageContaining("changed after it was read");
    assertThat(file).hasContent("theirs");
  }

  private Webapp open() throws IOException {
    return new Webapp(new Project(webapp, Map.of(), "", List.of(), List.of(), List.of()));
  }

  private String write(FileChange change) throws IOException {
    StringBuilder printed = new StringBuilder();
    try (Webapp opened = open()) {
      Rewrite rewrite = new Rewrite(opened);
      rewrite.add(change);
      rewrite.finish("", "", true, printed::append);
    }
    return printed.toString();
  }

  @Test
  void theDiffTurnsTheOldTextIntoTheNew() throws PatchFailedException {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String text = "first\n" + randomText(random, 40) + "\n";
      Edits edits = new Edits();
      edits.insert(0, "changed");
      for (int start = 1; start < text.length() - 5; start += 4 + random.nextInt(12)) {
        edits.replace(new Span(start, start + random.nextInt(5)), randomText(random, 4));
      }
      List<String> diff = UnifiedDiff.of("p", text, edits).lines().toList();
      assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(text.lines().toList()))
          .isEqualTo(edits.applyTo(text).lines().toList());
    }
  }

  private static String randomText(Random random, int longest) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(longest), 0, 3).forEach(i -> text.append("ab\n".charAt(i)));
    return text.toString();
  }
}
