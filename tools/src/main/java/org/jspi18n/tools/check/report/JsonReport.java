package org.jspi18n.tools.check.report;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.translation.Coverage;

/** The report for CI, with every finding. It is ASCII, so that no console's encoding spoils it. */
final class JsonReport {
  private JsonReport() {}

  static String of(Report report) throws IOException {
    JsonMapper mapper = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    Report.Totals totals = report.totals();
    ObjectNode json = mapper.createObjectNode();
    json.put("errors", report.errors()).put("warnings", report.warnings());
    json.put("pages", totals.pages()).put("uses", totals.uses());
    json.put("computedUses", totals.computed()).put("unseenUses", totals.unseen());
    totals.hardCoded().ifPresent(count -> json.put("hardCodedTexts", count));
    json.putPOJO("bundles", report.bundles());
    if (!report.files().isEmpty()) {
      json.putPOJO("files", report.files());
    }
    ArrayNode findings = json.putArray("findings");
    for (Finding finding : report.findings()) {
      findings
          .addObject()
          .put("severity", report.severity(finding))
          .put("kind", finding.kind().id())
          .put("file", finding.place().file())
          .put("line", finding.place().line())
          .put("message", finding.message());
    }
    ArrayNode languages = json.putArray("coverage");
    for (Coverage each : report.coverage()) {
      languages
          .addObject()
          .put("language", each.language().tag())
          .put("translated", each.translated().size())
          .put("total", each.items().size())
          .put("percent", each.percent());
    }
    return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n";
  }
}
