package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jspi18n.internal.inspect.Lookup;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.webapp.Webapp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a translation holds, it comes through each format into an empty copy as it was. */
class ExchangePropertyTest extends ExchangeTest {
  private static final List<String> WORDS =
      List.of(
          "é", "Ж", "猫", "😀", " ", "  ", "\t", "a\nb", "\"", "'", "\\ ", "&", "&amp;", "< ", ">",
          "]]>", "#", "|", "=1", "%", "_x0041_", "1.0", ":");
  private static final List<String> CODES =
      List.of(
          "{0}",
          "{1,number}",
          "${name}",
          "${who|you}",
          "{other}",
          "<b>x</b>",
          "<br/>",
          "<a href=\"/x?a&b\">y</a>");

  @ParameterizedTest
  @CsvSource({"fr.xlf,1", "fr.po,2", "fr.xlsx,3"})
  void everyTextPrintsAsBefore(String name, long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, String> english = new TreeMap<>();
    Map<String, String> french = new TreeMap<>();
    for (int i = 0; i < 300; i++) {
      List<String> codes =
          random.ints(random.nextInt(4), 0, CODES.size()).mapToObj(CODES::get).toList();
      english.put("k" + i, sentence(codes, random));
      french.put("k" + i, sentence(codes, random));
    }
    setting("i18n.bundles", "shop");
    write(BUNDLE, properties(english));
    write(FRENCH_BUNDLE, properties(french));
    write("WEB-INF/i18n/json/en.json", new ObjectMapper().writeValueAsString(english));
    Path json = write("WEB-INF/i18n/json/fr.json", new ObjectMapper().writeValueAsString(french));
    Map<String, String> before = printed(english.keySet());
    Path file = export(name, "--all");
    Files.delete(webapp.resolve(FRENCH_BUNDLE));
    Files.delete(json);
    assertThat(importFile(file)).doesNotContain("refused").contains("Taken: 600.");
    assertThat(printed(english.keySet())).containsExactlyEntriesOf(before);
  }

  private static String sentence(List<String> codes, Random random) {
    List<String> pieces = new ArrayList<>(List.of("w"));
    codes.forEach(code -> pieces.add(" " + code));
    random.ints(random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get).forEach(pieces::add);
    Collections.shuffle(pieces, random);
    return String.join("", pieces);
  }

  private static String properties(Map<String, String> texts) throws IOException {
    Properties properties = new Properties();
    properties.putAll(texts);
    StringWriter file = new StringWriter();
    properties.store(file, null);
    return file.toString();
  }

  private Map<String, String> printed(Set<String> terms) throws IOException {
    Map<String, String> printed = new TreeMap<>();
    try (Webapp read =
        new Webapp(new Project(webapp, Map.of(), "", List.of(), List.of(), List.of()))) {
      Lookup lookup = read.inspect(List.of()).scope(Language.require("", "fr"), "", "", "");
      for (String term : terms) {
        for (String id : List.of("shop:", "json:")) {
          printed.put(
              id + term, lookup.print(id + term, Map.of("0", "A", "1", 2, "name", "N"), "", ""));
        }
      }
    }
    return printed;
  }
}
