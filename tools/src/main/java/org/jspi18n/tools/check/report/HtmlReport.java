package org.jspi18n.tools.check.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.translation.Translation;

/**
 * One self-contained page for translators: a bar per language, and what is missing beside its
 * source.
 */
final class HtmlReport {
  /** What a translator can mend in a text that exists. */
  private static final Set<Kind> IN_TEXTS =
      Set.of(
          Kind.UNREADABLE_FILE,
          Kind.UNKNOWN_VARIABLE,
          Kind.BROKEN_REFERENCE,
          Kind.CYCLIC_REFERENCE,
          Kind.DUPLICATE_TERM,
          Kind.MALFORMED_TEXT,
          Kind.MISSING_PLURAL_FORM,
          Kind.DROPPED_VARIABLE,
          Kind.UNBALANCED_HTML,
          Kind.DOUBLED_APOSTROPHE);

  private HtmlReport() {}

  static String of(Report report) throws IOException {
    StringBuilder body = new StringBuilder();
    body.append("<p>Each language against the texts in ")
        .append(escape(Languages.ownName(report.defaultLanguage())))
        .append(". Open one to see what it lacks.</p>\n");
    report.coverage().forEach(coverage -> addLanguage(coverage, report.defaultLanguage(), body));
    int hardCoded = report.totals().hardCoded().orElse(0);
    if (hardCoded > 0) {
      body.append(
          String.format(
              Locale.ROOT,
              "<h2>Hard-coded texts</h2>%n<p>Still written in the pages, and so in no language's count above: <strong>%,d</strong>."
                  + " The <code>extract</code> command moves them to a dictionary.</p>%n",
              hardCoded));
    }
    List<Finding> faults =
        report.findings().stream().filter(finding -> IN_TEXTS.contains(finding.kind())).toList();
    if (!faults.isEmpty()) {
      body.append("<h2>Texts to mend</h2>\n");
      faults.stream()
          .collect(
              Collectors.groupingBy(
                  finding -> finding.place().file(), TreeMap::new, Collectors.toList()))
          .forEach((file, inFile) -> addFaults(file, inFile, body));
    }
    try (InputStream frame =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
      return new String(frame.readAllBytes(), UTF_8).replace("<!-- report -->", body);
    }
  }

  private static void addLanguage(Coverage coverage, Language source, StringBuilder body) {
    Language language = coverage.language();
    body.append(
        String.format(
            Locale.ROOT,
            "<details><summary class=\"language\"><span><bdi lang=\"%s\">%s</bdi> <code>%1$s</code></span>"
                + "<span class=\"bar\" role=\"img\" aria-label=\"%3$d%%\"><span style=\"width:%3$d%%\"></span></span>"
                + "<span class=\"count\">%3$d%% · %4$,d missing</span></summary>\n",
            language.tag(),
            escape(Languages.ownName(language)),
            coverage.percent(),
            coverage.in(State.MISSING).size()));
    if (coverage.in(State.MISSING).isEmpty()) {
      body.append("<p>Nothing is missing.</p></details>\n");
      return;
    }
    body.append("<table><tr><th>Term</th><th>Source text</th></tr>\n");
    for (Coverage.Item item : coverage.in(State.MISSING)) {
      Translation missing = item.source();
      String texts =
          missing.texts().stream()
              .map(text -> escape(text.source()))
              .collect(Collectors.joining("<hr>"));
      body.append("<tr><td><code>")
          .append(escape(missing.term()))
          .append("</code><td dir=\"")
          .append(Languages.direction(source))
          .append("\">")
          .append(texts)
          .append('\n');
    }
    body.append("</table></details>\n");
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private static void addFaults(String file, List<Finding> faults, StringBuilder body) {
    String name = escape(file.substring(file.lastIndexOf('/') + 1));
    body.append(
        "<details><summary><code>" + name + "</code> <span class=\"count\">" + faults.size());
    body.append("</span></summary>\n<p><code>" + escape(file) + "</code></p>");
    body.append("<table class=\"faults\"><tr><th>Line</th><th>Fault</th></tr>\n");
    for (Finding fault :
        faults.stream().sorted(Comparator.comparing(each -> each.place().line())).toList()) {
      body.append("<tr><td>" + fault.place().line() + "<td>" + escape(fault.message()) + "\n");
    }
    body.append("</table></details>\n");
  }
}
