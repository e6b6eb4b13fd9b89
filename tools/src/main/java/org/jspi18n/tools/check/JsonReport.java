package org.jspi18n.tools.check;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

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
      json.writeNumberField("pages", report.pages());
      json.writeNumberField("uses", report.uses());
      json.writeNumberField("computedUses", report.computed());
      json.writeArrayFieldStart("findings");
      for (Finding finding : report.findings()) {
        json.writeStartObject();
        json.writeStringField("severity", report.severity(finding));
        json.writeStringField("kind", finding.kind().id());
        json.writeStringField("file", finding.file());
        json.writeNumberField("line", finding.line());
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
}
