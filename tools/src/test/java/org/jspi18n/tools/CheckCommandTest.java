package org.jspi18n.tools;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/** Runs {@code check} on a webapp that a test writes. */
abstract class CheckCommandTest extends CommandTest {
  static final String HEAD =
      "<%@ page contentType='text/html;charset=UTF-8' %><%@ taglib prefix='x' uri='jspi18n.tags' %><%@ taglib prefix='c' uri='jakarta.tags.core' %>";

  void dictionary(String name, String text) {
    write("WEB-INF/i18n/" + name, text);
  }

  /** Every line of a finding, less its kind. */
  List<String> findings(String... options) {
    return run("check", ArrayUtils.add(options, "--list-all"))
        .lines()
        .filter(line -> line.matches(".+?: (error|warning): .*"))
        .map(line -> line.replace("WEB-INF/i18n/", "").replaceFirst(" \\[[a-z-]+]$", ""))
        .toList();
  }

  JsonNode json(String... options) {
    try {
      return new ObjectMapper()
          .readTree(run("check", ArrayUtils.addAll(options, "--format", "json")));
    } catch (JsonProcessingException malformed) {
      throw new AssertionError(malformed);
    }
  }

  /** The terms that have findings of a kind. */
  List<String> termsWith(String kind, String... options) {
    return json(options)
        .get("findings")
        .valueStream()
        .filter(finding -> finding.get("kind").asText().equals(kind))
        .map(finding -> finding.get("term").asText())
        .toList();
  }

  /** The findings in {@code index.jsp}. */
  List<String> findingsInPage(String... options) {
    return findings(options).stream().filter(line -> line.startsWith("index.jsp")).toList();
  }
}
