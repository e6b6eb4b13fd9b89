package org.jspi18n.tools.check.report;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspi18n.tools.check.report.Tally.Column;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;

/** The report for CI, with every finding. */
final class JsonReport {
  /** It writes ASCII, so that no console's encoding spoils a report. */
  static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private JsonReport() {}

  static String of(Report report) throws IOException {
    Report.Totals totals = report.totals();
    ObjectNode json = JSON.createObjectNode();
    json.put("errors", report.errors()).put("warnings", report.warnings());
    json.put("accepted", report.verdict().accepted().size()).put("ignored", totals.ignored());
    json.put("pages", totals.pages()).put("uses", totals.uses());
    json.put("computedUses", totals.computed()).put("unseenUses", totals.unseen());
    totals.hardCoded().ifPresent(count -> json.put("hardCodedTexts", count));
    json.putPOJO("bundles", report.bundles());
    json.putPOJO("notRead", report.unread()).putPOJO("notes", report.notes());
    if (!report.files().isEmpty()) {
      json.putPOJO("files", report.files());
    }
    ArrayNode findings = json.putArray("findings");
    report.findings().forEach(finding -> describe(finding, report, findings.addObject()));
    ArrayNode languages = json.putArray("coverage");
    report.tallies().forEach(tally -> describe(tally, languages.addObject()));
    return print(json);
  }

  static String print(ObjectNode json) throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n";
  }

  private static void describe(Finding finding, Report report, ObjectNode json) {
    json.put("severity", report.severity(finding))
        .put("kind", finding.kind().id())
        .put("file", finding.place().file())
        .put("line", finding.place().line())
        .put("message", finding.message());
    Finding.Topic topic = finding.topic();
    if (!topic.term().isEmpty()) {
      json.put("term", topic.term());
    }
    if (!topic.language().isEmpty()) {
      json.put("language", topic.language());
    }
    if (finding.oldSource() != null) {
      json.put("oldSource", finding.oldSource()).put("newSource", topic.detail());
    }
  }

  private static void describe(Tally tally, ObjectNode json) {
    Coverage coverage = tally.coverage();
    json.put("language", coverage.language().tag())
        .put("translated", coverage.translated().size())
        .put("total", coverage.items().size())
        .put("percent", coverage.percent())
        .put("copies", tally.copies().size())
        .put("notRecorded", coverage.in(State.NOT_RECORDED).size())
        .put("triviallyChanged", coverage.in(State.TRIVIALLY_CHANGED).size());
    ObjectNode texts = json.putObject("texts");
    ObjectNode words = json.putObject("words");
    for (Column column : Column.values()) {
      texts.put(column.id(), tally.texts(column));
      words.put(column.id(), tally.words(column));
    }
  }
}
