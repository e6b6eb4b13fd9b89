package org.jspi18n.tools.check.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jspi18n.tools.check.report.Report.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.report.Tally.Column;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.translation.Coverage.Item;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/** One self-contained page for translators: how far each language is, and what it needs. */
final class HtmlReport {
  /** What a translator can mend in a text that exists. */
  private static final Set<Kind> IN_TEXTS =
      Set.of(
          Kind.UNREADABLE_FILE,
          Kind.UNKNOWN_VARIABLE,
          Kind.BROKEN_REFERENCE,
          Kind.CYCLIC_REFERENCE,
          Kind.FILTERED_VARIABLE,
          Kind.DUPLICATE_TERM,
          Kind.MALFORMED_TEXT,
          Kind.MISSING_PLURAL_FORM,
          Kind.DROPPED_VARIABLE,
          Kind.UNBALANCED_HTML,
          Kind.DOUBLED_APOSTROPHE);

  private HtmlReport() {}

  static String of(Report report) throws IOException {
    StringBuilder body = new StringBuilder();
    addTable(report, body);
    body.append("<h2>What each language needs</h2>\n");
    report.tallies().forEach(tally -> addLanguage(tally, report.defaultLanguage(), body));
    int hardCoded = report.totals().hardCoded().orElse(0);
    if (hardCoded > 0) {
      body.append(
          String.format(
              Locale.ROOT,
              "<h2>Hard-coded texts</h2>%n<p>Still written in the pages, and so in no language's count above: <strong>%,d</strong>."
                  + " The <code>extract</code> command moves them to a dictionary.</p>%n",
              hardCoded));
    }
    // A baseline is for the build's sake. A translator can still mend what it accepts.
    List<Finding> faults =
        Stream.concat(report.findings().stream(), report.verdict().accepted().stream())
            .filter(finding -> IN_TEXTS.contains(finding.kind()))
            .toList();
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

  private static void addTable(Report report, StringBuilder body) {
    body.append("<p>Each language against the texts in ")
        .append(escape(Languages.ownName(report.defaultLanguage())))
        .append(
            ". Words are those of the source text. A copy is a translation that only repeats it.</p>\n")
        .append(
            "<div class=\"wide\"><table class=\"tally\"><tr><th rowspan=2>Language<td rowspan=2>");
    for (Column column : report.columns()) {
      body.append(format("<th colspan=2><i class=\"%s\"></i>%s", column.id(), column.title()));
    }
    body.append("<th rowspan=2>Copies<tr>")
        .append("<th>texts<th>words".repeat(report.columns().size()));
    for (Tally tally : report.tallies()) {
      body.append("\n<tr><th>")
          .append(nameOf(tally))
          .append("<td><span class=\"bar\" aria-hidden=\"true\">");
      for (Column column : report.columns()) {
        body.append(
            format("<i class=\"%s\" style=\"flex:%d\"></i>", column.id(), tally.texts(column)));
      }
      body.append("</span>");
      for (Column column : report.columns()) {
        body.append(format("<td>%,d<td>%,d", tally.texts(column), tally.words(column)));
      }
      body.append(format("<td>%,d", tally.copies().size()));
    }
    body.append("</table></div>\n");
    long unrecorded = report.translationsIn(State.NOT_RECORDED);
    if (unrecorded > 0) {
      body.append(
          format(
              "<p>Translations that may be outdated unseen, since <code>track</code> has not recorded them: %,d.</p>\n",
              unrecorded));
    }
  }

  private static String nameOf(Tally tally) {
    Language language = tally.coverage().language();
    return format(
        "<bdi lang=\"%s\">%s</bdi> <code>%1$s</code>",
        escape(language.tag()), escape(Languages.ownName(language)));
  }

  private static void addLanguage(Tally tally, Language source, StringBuilder body) {
    String needs =
        Stream.of(Column.OUTDATED, Column.MISSING, Column.DRAFTS)
            .filter(column -> tally.texts(column) > 0)
            .map(column -> format("%s: %,d", column.id(), tally.texts(column)))
            .collect(Collectors.joining(" · "));
    if (needs.isEmpty() && tally.copies().isEmpty()) {
      body.append(
          format(
              "<p class=\"complete\">%s <span class=\"count\">complete</span></p>\n",
              nameOf(tally)));
      return;
    }
    body.append(
        format(
            "<details><summary>%s <span class=\"count\">%s</span></summary>\n",
            nameOf(tally), needs));
    Function<Item, String> original = item -> cell(source, textOf(item.source()));
    Function<Item, String> translated =
        item ->
            cell(tally.coverage().language(), textOf(Objects.requireNonNull(item.translation())));
    Function<Item, String> change =
        item -> {
          WordDiff diff =
              WordDiff.of(
                  Objects.requireNonNull(item.standing().madeFrom()).describe(),
                  Wording.of(item.source()).describe());
          return cell(source, diff.old()) + cell(source, diff.today()) + translated.apply(item);
        };
    addItems(
        "Outdated",
        "Old source<th>New source<th>Translation",
        tally.in(Column.OUTDATED),
        change,
        body);
    addItems("Missing", "Source text", tally.in(Column.MISSING), original, body);
    addItems(
        "Drafts",
        "Source text<th>Draft",
        tally.in(Column.DRAFTS),
        item -> original.apply(item) + translated.apply(item),
        body);
    addItems("Copies", "Source text and translation", tally.copies(), original, body);
    body.append("</details>\n");
  }

  private static void addItems(
      String title,
      String headers,
      List<Item> items,
      Function<Item, String> cells,
      StringBuilder body) {
    if (!items.isEmpty()) {
      body.append(
          format(
              "<h3>%s</h3><table class=\"%s-texts\"><tr><th>Term<th>%s\n",
              title, title.toLowerCase(Locale.ROOT), headers));
      for (Item item : items) {
        body.append(
            "<tr><td><code>" + escape(item.source().term()) + "</code>" + cells.apply(item) + "\n");
      }
      body.append("</table>\n");
    }
  }

  private static String cell(Language language, String html) {
    return "<td lang=\"%s\" dir=\"%s\">%s"
        .formatted(escape(language.tag()), Languages.direction(language), html);
  }

  private static String textOf(Translation translation) {
    return translation.texts().stream()
        .map(text -> escape(text.source()))
        .collect(Collectors.joining("<hr>"));
  }

  static String escape(String text) {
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
