package org.jspi18n.tools.check.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspi18n.tools.check.accept.Baseline.Identity;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.text.RowFile;

/** The findings in SARIF 2.1.0, which code hosts and editors show beside the lines. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String ROOT_ID = "SRCROOT";
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final Path HERE = Path.of("");

  private final Report report;

  /** Code hosts expect paths from the repository's root. */
  private final Path root;

  private final Map<Identity, Integer> occurrences = new HashMap<>();

  private SarifReport(Report report) {
    this.report = report;
    this.root =
        Objects.requireNonNullElse(
            Folders.repositoryAround(report.webapp()), HERE.toAbsolutePath());
  }

  static String of(Report report) throws IOException {
    return JsonReport.print(new SarifReport(report).log());
  }

  private ObjectNode log() {
    ObjectNode log =
        JsonReport.JSON.createObjectNode().put("$schema", SCHEMA).put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool").putObject("driver").put("name", "jsp-i18n").putArray("rules");
    for (Kind kind : KINDS) {
      ObjectNode rule = rules.addObject().put("id", kind.id());
      rule.putObject("shortDescription").put("text", kind.summary());
      rule.putObject("defaultConfiguration").put("level", kind.isError() ? "error" : "warning");
    }
    run.putObject("originalUriBaseIds").putObject(ROOT_ID).put("uri", root.toUri().toASCIIString());
    ArrayNode results = run.putArray("results");
    report.findings().forEach(finding -> describe(finding, results.addObject()));
    return log;
  }

  private void describe(Finding finding, ObjectNode result) {
    result.put("ruleId", finding.kind().id()).put("ruleIndex", KINDS.indexOf(finding.kind()));
    result.put("level", report.severity(finding));
    Place place = finding.place();
    Path file = place.fileIn(report.webapp());
    file = file != null ? file : place.fileIn(HERE);
    // A place that is no file, as in a jar or on the command line, can only be named.
    String message = (file == null ? place + ": " : "") + finding.message();
    // In SARIF a single brace starts a placeholder.
    result.putObject("message").put("text", message.replaceAll("[{}]", "$0$0"));
    if (file != null) {
      locate(
          file,
          place.line(),
          result.putArray("locations").addObject().putObject("physicalLocation"));
    }
    Identity identity = Identity.of(finding, report.webapp());
    String same = RowFile.json(identity.row()) + occurrences.merge(identity, 1, Integer::sum);
    result
        .putObject("partialFingerprints")
        .put(
            "finding/v1", UUID.nameUUIDFromBytes(same.getBytes(StandardCharsets.UTF_8)).toString());
  }

  private void locate(Path file, int line, ObjectNode location) {
    ObjectNode artifact = location.putObject("artifactLocation");
    String uri = file.toUri().toASCIIString();
    if (file.startsWith(root)) {
      // Before the first slash, a colon would end a scheme.
      String relative = uri.substring(root.toUri().toASCIIString().length()).replace(":", "%3A");
      artifact.put("uri", relative).put("uriBaseId", ROOT_ID);
    } else {
      artifact.put("uri", uri);
    }
    if (line > 0) {
      location.putObject("region").put("startLine", line);
    }
  }
}
