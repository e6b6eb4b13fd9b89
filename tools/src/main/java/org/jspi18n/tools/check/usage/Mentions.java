package org.jspi18n.tools.check.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The strings in a webapp's code and configuration that may be terms. Java code, scriptlets and
 * menus in XML use terms too, and calling those unused would be a false alarm.
 */
public final class Mentions {
  private static final String[] SOURCE_TYPES = {
    ".java", ".kt", ".groovy", ".scala", ".xml", ".js", ".html", ".ftl", ".vm"
  };
  private static final int LONGEST_TERM = 300;

  /** What a term may stand between: quotes, {@code @term@}, {@code ${term}}, or tags of XML. */
  private static final String OPENERS = "\"'@{>";

  private static final String CLOSERS = "\"'@}<";

  /**
   * The start of a computed term: {@code "status." + x}, {@code status.${x}}, {@code 'status.' +=
   * x}.
   */
  private static final Pattern START_OF_TERM =
      Pattern.compile(
          "(?:[\\w./-]++:)?([\\w-]++[._][\\w.-]*+)(?:[$%]\\{|<%|%[sd]|\\\\?[\"']\\s*+(?:\\+|\\.concat))");

  private static final Pattern EL_TERM =
      Pattern.compile("\\bi18n\\.(?:t|js|text|parts)\\(\\s*'[^']*'\\s*[,)]");

  /** The start of {@code $t(status.{{code}})}. */
  private static final Pattern COMPUTED_REFERENCE =
      Pattern.compile("\\$t\\((?:[\\w.-]++:)?([\\w.-]++)\\{\\{");

  private final Set<String> strings = new HashSet<>();
  private final Set<String> beginnings = new HashSet<>();

  public Mentions(Webapp webapp, Translations translations) throws IOException {
    webapp.pages().all().forEach(page -> add(withoutUses(page, webapp)));
    translations.withSyntax().stream()
        .flatMap(each -> each.texts().stream())
        .flatMap(text -> COMPUTED_REFERENCE.matcher(text.source()).results())
        .forEach(start -> beginnings.add(start.group(1)));
    List<Path> folders = new ArrayList<>(webapp.project().sources());
    folders.add(webapp.project().webapp());
    Set<Path> dictionaries =
        translations.inspector().files().stream()
            .map(file -> file.resource().file())
            .filter(Objects::nonNull)
            .map(Mentions::absolute)
            .collect(Collectors.toSet());
    for (Path file :
        webapp.progress().over("Reading the sources", Folders.files(folders, SOURCE_TYPES))) {
      if (!file.toString().endsWith(".min.js") && !dictionaries.contains(absolute(file))) {
        add(new String(Files.readAllBytes(file), UTF_8));
      }
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** What a message tag names is known exactly, and what a comment names is not used. */
  private static String withoutUses(Page page, Webapp webapp) {
    List<Span> known = new ArrayList<>(page.comments());
    for (Tag tag : page.tags()) {
      Framework framework = webapp.frameworkOf(tag);
      Attribute term = tag.attribute(framework == null ? "term" : framework.keyAttribute());
      if (term != null
          && term.literal() != null
          && !term.value().contains("%{")
          && (framework != null || tag.is(Taglib.I18N, "label"))) {
        known.add(term.span());
      }
    }
    char[] text = page.text().toCharArray();
    known.forEach(span -> Arrays.fill(text, span.start(), span.end(), ' '));
    String rest = new String(text);
    return rest.contains("i18n.") ? EL_TERM.matcher(rest).replaceAll("") : rest;
  }

  private void add(String code) {
    Matcher computed = START_OF_TERM.matcher(code);
    for (int i = 0; i < code.length(); i++) {
      int kind = OPENERS.indexOf(code.charAt(i));
      String string = kind < 0 ? null : upTo(CLOSERS.charAt(kind), code, i + 1);
      if (string == null || string.isBlank()) {
        continue;
      }
      if (strings.add(string) && string.indexOf(':') > 0) {
        // It may name its dictionary, as help:title does.
        strings.add(string.substring(string.indexOf(':') + 1));
      }
      if (mayStartTerm(string) && computed.region(i + 1, code.length()).lookingAt()) {
        beginnings.add(computed.group(1));
      }
    }
  }

  /** A quick test that spares most strings the pattern. */
  private static boolean mayStartTerm(String string) {
    return Character.isLetterOrDigit(string.charAt(0))
        && (string.indexOf('.') > 0 || string.indexOf('_') > 0);
  }

  private static @Nullable String upTo(char closer, String code, int start) {
    int limit = Math.min(code.length(), start + LONGEST_TERM);
    for (int end = start; end < limit && code.charAt(end) != '\n'; end++) {
      if (code.charAt(end) == closer) {
        return code.substring(start, end);
      }
    }
    return null;
  }

  public boolean include(String term) {
    return strings.contains(term)
        || IntStream.range(1, term.length())
            .anyMatch(end -> beginnings.contains(term.substring(0, end)));
  }

  /** Whether a term that has variants below it is named. */
  public boolean includeExactly(String term) {
    return strings.contains(term);
  }
}
