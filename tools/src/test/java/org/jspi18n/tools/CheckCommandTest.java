package org.jspi18n.tools;

import java.util.List;

/** Runs {@code check} on a webapp that a test writes. */
abstract class CheckCommandTest extends CommandTest {
  static final String HEAD =
      "<%@ page contentType='text/html;charset=UTF-8' %><%@ taglib prefix='x' uri='jspi18n.tags' %><%@ taglib prefix='c' uri='jakarta.tags.core' %>";

  void dictionary(String name, String text) {
    write("WEB-INF/i18n/" + name, text);
  }

  List<String> findings(String... options) {
    return run("check", options)
        .lines()
        .filter(line -> line.matches(".+?: (error|warning): .*"))
        .map(line -> line.replace("WEB-INF/i18n/", ""))
        .toList();
  }

  /** The findings in {@code index.jsp}. */
  List<String> findingsInPage(String... options) {
    return findings(options).stream().filter(line -> line.startsWith("index.jsp")).toList();
  }
}
