package org.jspi18n.tools.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The strings in a webapp's code and configuration that may be terms. Java code, scriptlets and
 * menus in XML use terms too, and calling those unused would be a false alarm.
 */
final class Mentions {
  private static final Pattern SOURCE_NAME =
      Pattern.compile("(?i).*\\.(java|kt|groovy|scala|xml|js|html|ftl|vm)");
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
          "([\\w-]++[._][\\w.-]*+)(?:\\$\\{|<%|%[sd]|\\\\?[\"']\\s*+(?:\\+|\\.concat))");

  private static final Pattern LABELS =
      Pattern.compile("(?s)<%--.*?--%>|\\b(?:term|key)\\s*=\\s*\"[^\"$<]*\"");

  private final Set<String> strings = new HashSet<>();
  private final Set<String> beginnings = new HashSet<>();

  Mentions(Webapp webapp) throws IOException {
    // What a label names is known exactly, and what a comment names is not used.
    webapp
        .pages()
        .all()
        .forEach(
            page ->
                add(
                    LABELS
                        .matcher(
                            page.file().isXml()
                                ? page.text().replaceAll("(?s)<!--.*?-->", "")
                                : page.text())
                        .replaceAll("")));
    List<Path> folders = new ArrayList<>(webapp.project().sources());
    folders.add(webapp.project().webapp());
    for (Path folder : folders) {
      for (Resource resource :
          Files.isDirectory(folder) ? new FolderLocation(folder).list() : List.<Resource>of()) {
        Path file = resource.file();
        if (file != null
            && SOURCE_NAME.matcher(resource.name()).matches()
            && !resource.name().endsWith(".min.js")
            && Files.isRegularFile(file)) {
          add(new String(Files.readAllBytes(file), UTF_8));
        }
      }
    }
  }

  private void add(String code) {
    Matcher computed = START_OF_TERM.matcher(code);
    for (int i = 0; i < code.length(); i++) {
      int kind = OPENERS.indexOf(code.charAt(i));
      String string = kind < 0 ? null : upTo(CLOSERS.charAt(kind), code, i + 1);
      if (string == null) {
        continue;
      }
      strings.add(string);
      if (code.startsWith("group(", i - "group(".length())) {
        beginnings.add(string + ".");
      } else if (computed.region(i + 1, code.length()).lookingAt()) {
        beginnings.add(computed.group(1));
      }
    }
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

  boolean include(String term) {
    return strings.contains(term)
        || IntStream.range(1, term.length())
            .anyMatch(end -> beginnings.contains(term.substring(0, end)));
  }

  /** Whether a term that has variants below it is named. */
  boolean includeExactly(String term) {
    return strings.contains(term);
  }
}
