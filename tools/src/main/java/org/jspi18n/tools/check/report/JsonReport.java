package org.jspi18n.tools.check.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspi18n.tools.check.rule.Coverage;
import org.jspi18n.tools.check.rule.Finding;

/** The report for CI, with every finding. It is ASCII, so that no console's encoding spoils it. */
final class JsonReport {
  private JsonReport() {}

  static String of(Report report) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("errors", report.errors());
      json.writeNumberField("warnings", report.warnings());
      json.writeNumberField("pages", report.totals().pages());
      json.writeNumberField("uses", report.totals().uses());
      json.writeNumberField("computedUses", report.totals().computed());
      json.writeNumberField("unseenUses", report.totals().unseen());
      if (report.totals().hardCoded().isPresent()) {
        json.writeNumberField("hardCodedTexts", report.totals().hardCoded().getAsInt());
      }
      writeStrings("bundles", report.bundles(), json);
      writeFiles(report.files(), json);
      json.writeArrayFieldStart("findings");
      for (Finding finding : report.findings()) {
        json.writeStartObject();
        json.writeStringField("severity", report.severity(finding));
        json.writeStringField("kind", finding.kind().id());
        json.writeStringField("file", finding.place().file());
        json.writeNumberField("line", finding.place().line());
        json.writeStringField("message", finding.message());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("coverage");
      for (Coverage coverage : report.coverage()) {
        json.writeStartObject();
        json.writeStringField("language", coverage.language().tag());
        json.writeNumberField("translated", coverage.translated());
        json.writeNumberField("total", coverage.total());
        json.writeNumberField("percent", coverage.percent());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private static void writeFiles(List<Report.DictionaryFile> files, JsonGenerator json)
      throws IOException {
    if (files.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("files");
    for (Report.DictionaryFile file : files) {
      json.writeStartObject();
      json.writeStringField("file", file.name());
      json.writeStringField("id", file.id());
      writeStrings("languages", file.languages(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeStrings(String field, List<String> strings, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(strings.toArray(String[]::new), 0, strings.size());
  }
}
