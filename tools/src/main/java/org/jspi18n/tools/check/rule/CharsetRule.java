package org.jspi18n.tools.check.rule;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.usage.Use;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.webapp.ResponseCharsets;
import org.jspi18n.tools.webapp.Webapp;

/** A page's charset cannot hold a text of its labels, which then prints with question marks. */
public final class CharsetRule implements Rule {

  private static final Pattern SETS_CHARSET =
      Pattern.compile(
          "setCharacterEncoding|CharacterEncodingFilter|SpringBootApplication|setContentType\\([^)]*(?i:charset)");

  private final Map<Page, List<Use>> labels = new HashMap<>();
  private final Map<List<Object>, Optional<Text>> unfit = new HashMap<>();

  @Override
  public void check(Subject subject, Consumer<Finding> findings) throws IOException {
    Webapp webapp = subject.webapp();
    subject.usage().uses().stream()
        .filter(use -> use.framework() == null && use.term() != null && !use.is(Use.Trait.SECTION))
        .forEach(use -> labels.computeIfAbsent(use.page(), absent -> new ArrayList<>()).add(use));
    ResponseCharsets charsets = new ResponseCharsets(webapp);
    List<Finding> byDefault = new ArrayList<>();
    for (Page page : labels.isEmpty() ? List.<Page>of() : webapp.pages().all()) {
      if (subject.usage().isIncluded(page, webapp)) {
        continue;
      }
      Set<Page> unit = webapp.pages().relatedTo(page);
      String declared = charsets.declaredFor(page);
      Finding finding =
          unit.stream().anyMatch(CharsetRule::setsCharset)
              ? null
              : check(page, unit, declared, subject);
      if (finding != null && !declared.isEmpty()) {
        findings.accept(finding);
      } else if (finding != null
          && unit.stream()
              .allMatch(
                  each -> each.tags().stream().noneMatch(tag -> tag.library() == Taglib.FMT))) {
        // JSTL's tags set a charset where the page declares none.
        byDefault.add(finding);
      }
    }
    if (!byDefault.isEmpty() && !maySetCharset(webapp)) {
      byDefault.forEach(findings);
    }
  }

  private @Nullable Finding check(Page page, Set<Page> unit, String declared, Subject subject) {
    String name = declared.isEmpty() ? "ISO-8859-1" : declared;
    if (!name.matches("(?i)(?!utf)[a-z][\\w-]*")
        || !Charset.isSupported(name)
        || !Charset.forName(name).canEncode()) {
      return null;
    }
    return unit.stream()
        .flatMap(
            each ->
                unfit
                    .computeIfAbsent(
                        List.of(each, name),
                        absent -> firstUnfit(each, Charset.forName(name), subject))
                    .stream())
        .findFirst()
        .map(
            text ->
                new Finding(
                    Kind.CHARSET,
                    new Place(subject.webapp().placeOf(page, 0).file(), 1),
                    (declared.isEmpty()
                            ? "the page declares no charset, and the default, " + name + ","
                            : "the page's charset " + name)
                        + " cannot hold "
                        + subject.translations().of(text).describe()
                        + "; add charset=UTF-8 to its contentType",
                    "in the pages"))
        .orElse(null);
  }

  private Optional<Text> firstUnfit(Page page, Charset charset, Subject subject) {
    CharsetEncoder encoder = charset.newEncoder();
    for (Use label : labels.getOrDefault(page, List.of())) {
      for (Language language : FallbackRule.languagesOf(label, subject)) {
        Text text = subject.lookups().find(label, language, label.supply().choosers(1));
        if (text != null && !encoder.canEncode(text.source())) {
          return Optional.of(text);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean setsCharset(Page page) {
    return page.code().stream().anyMatch(code -> SETS_CHARSET.matcher(code.of(page.text())).find());
  }

  /** Whether a filter or a servlet may choose the charset of a page that declares none. */
  private static boolean maySetCharset(Webapp webapp) throws IOException {
    if (webapp
        .webXml()
        .texts("filter-class")
        .anyMatch(name -> name.matches("(?i).*(encod|charset|utf|struts2).*"))) {
      return true;
    }
    for (Path file : Folders.files(webapp.project().sources(), ".java", ".kt")) {
      if (SETS_CHARSET.matcher(Files.readString(file, ISO_8859_1)).find()) {
        return true;
      }
    }
    return false;
  }
}
