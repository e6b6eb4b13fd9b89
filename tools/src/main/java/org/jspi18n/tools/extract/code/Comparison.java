package org.jspi18n.tools.extract.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A string that a script compares with the value of a field, or else with an element's text. */
public record Comparison(String text, boolean withValue) {
  private static final String PROPERTY =
      "\\.(?:value|val\\(\\)|text(?:\\(\\)|Content)?|innerHTML|innerText|title|alt|html\\(\\)|(?:data|attr|getAttribute)\\([^()\n]{1,40}\\)|dataset\\.\\w++)(?!\\w)(?:\\.trim\\(\\))?";
  private static final String STRING = "[\"']([^\"'\n]++)[\"']";
  private static final String EQUALS = "\\s*+[=!]==?+\\s*+";

  /** In each, the first group is the string. */
  private static final List<Pattern> FORMS =
      Stream.of(
              PROPERTY + EQUALS + STRING,
              STRING + EQUALS + "[\\w$.()\\[\\]]{1,80}" + PROPERTY,
              "\\[(?:value|title|alt|data-[\\w-]++)=\\\\?[\"']?([^\"'\\\\\\]\n]{1,200}+)",
              ":contains\\(\\\\?[\"']?([^\"'\\\\)\n]{1,200}+)")
          .map(Pattern::compile)
          .toList();

  private static final Pattern SWITCH =
      Pattern.compile("switch\\s*+\\([^\n{]{1,80}" + PROPERTY + "\\s*+\\)");
  private static final Pattern CASE = Pattern.compile("case\\s++" + STRING);
  private static final Pattern OF_VALUE = Pattern.compile("[.\\[]val");
  private static final int LONGEST_SWITCH = 2000;

  /** Those of a page or a script file. */
  public static List<Comparison> in(String code) {
    List<Comparison> found = new ArrayList<>();
    FORMS.forEach(form -> form.matcher(code).results().forEach(each -> found.add(of(each, each))));
    for (MatchResult head : SWITCH.matcher(code).results().toList()) {
      int end = Math.min(code.length(), head.end() + LONGEST_SWITCH);
      CASE.matcher(code)
          .region(head.end(), end)
          .results()
          .forEach(each -> found.add(of(each, head)));
    }
    return found;
  }

  private static Comparison of(MatchResult string, MatchResult operand) {
    return new Comparison(string.group(1).strip(), OF_VALUE.matcher(operand.group()).find());
  }
}
