package org.jspi18n.tools.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspi18n.internal.locale.Language;

/** What {@code check} found. */
public final class Report {
  private final List<Finding> findings;
  private final List<Coverage> coverage;
  private final Language defaultLanguage;
  private final int pages;
  private final int uses;
  private final int computed;
  private final boolean strict;

  Report(List<Finding> findings, List<Coverage> coverage, Subject subject, boolean strict) {
    this.findings =
        findings.stream()
            .distinct()
            .sorted(
                Comparator.comparing(Finding::kind)
                    .thenComparing(Finding::group)
                    .thenComparing(Finding::file)
                    .thenComparing(Finding::line))
            .toList();
    this.coverage = coverage;
    this.defaultLanguage = subject.translations().supported().defaultLanguage();
    this.pages = subject.webapp().pages().all().size();
    this.uses = subject.usage().uses().size();
    this.computed = (int) subject.usage().uses().stream().filter(use -> use.term() == null).count();
    this.strict = strict;
  }

  /** How many findings fail the check. */
  public int errors() {
    return (int) findings.stream().filter(this::isError).count();
  }

  public String asText() {
    return TextReport.of(this);
  }

  public String asJson() {
    return JsonReport.of(this);
  }

  /** Writes the page for translators. */
  public void writeHtml(Path file) throws IOException {
    write(file, HtmlReport.of(this));
  }

  public void writeJson(Path file) throws IOException {
    write(file, asJson());
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Files.writeString(file, text);
  }

  boolean isError(Finding finding) {
    return strict || finding.kind().isError();
  }

  String severity(Finding finding) {
    return isError(finding) ? "error" : "warning";
  }

  int warnings() {
    return findings.size() - errors();
  }

  List<Finding> findings() {
    return findings;
  }

  List<Coverage> coverage() {
    return coverage;
  }

  Language defaultLanguage() {
    return defaultLanguage;
  }

  int pages() {
    return pages;
  }

  int uses() {
    return uses;
  }

  int computed() {
    return computed;
  }
}
