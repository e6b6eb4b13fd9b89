package org.jspi18n.tools.exchange.unit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.internal.inspect.Decoding;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;

/** The comment that stands right above an entry of a dictionary, or at the end of its line. */
final class DeveloperComments {
  private static final Pattern COMMENT =
      Pattern.compile("(?s)\\s*+(?:[#!]++|//++|/?\\*++/?|<!--)\\s*+(.*?)(?:\\*/|-->)?\\s*+");
  private static final Pattern AT_THE_END =
      Pattern.compile("[\"\\]},]\\s*+(?://|\\s#)\\s*+([^\"]++)$");
  private static final Pattern DISABLED_ENTRY =
      Pattern.compile("[\\w.-]++\\s*+=.*|\"[^\"]++\"\\s*+:.*|<entry.*");

  /** A longer one is about the file, as a licence is. */
  private static final int MOST_LINES = 5;

  private final Map<String, Resource> resources;
  private final Map<String, List<String>> linesByFile = new HashMap<>();

  DeveloperComments(Translations translations) {
    this.resources = translations.inspector().resources();
  }

  /** Empty if there is none. */
  String of(Translation source) {
    Text first = source.texts().stream().min(Comparator.comparing(Text::line)).orElseThrow();
    List<String> lines = linesByFile.computeIfAbsent(first.file(), this::linesOf);
    int line = first.line() - 1;
    if (line < 0 || line >= lines.size()) {
      return "";
    }
    Matcher atTheEnd = AT_THE_END.matcher(lines.get(line));
    if (!first.isInBundle() && atTheEnd.find()) {
      return atTheEnd.group(1).strip();
    }
    // A plural's forms, and a term's languages, stand below its key.
    String key = source.term().substring(source.term().lastIndexOf('.') + 1);
    boolean belowKey =
        line > 0 && !lines.get(line).contains(key) && lines.get(line - 1).contains(key);
    String above = commentAbove(line, lines);
    return above.isEmpty() && belowKey ? commentAbove(line - 1, lines) : above;
  }

  private static String commentAbove(int line, List<String> lines) {
    Deque<String> words = new ArrayDeque<>();
    for (int i = line - 1; i >= 0; i--) {
      Matcher comment = COMMENT.matcher(lines.get(i));
      if (!comment.matches() || DISABLED_ENTRY.matcher(comment.group(1)).matches()) {
        break;
      }
      if (comment.group(1).codePoints().anyMatch(Character::isLetter)) {
        words.push(comment.group(1).strip());
      }
    }
    return words.size() > MOST_LINES ? "" : String.join(" ", words);
  }

  private List<String> linesOf(String file) {
    Resource resource = resources.get(file);
    if (resource == null || file.endsWith(".class")) {
      return List.of();
    }
    try (InputStream bytes = resource.open()) {
      return Decoding.textOf(file, bytes.readAllBytes(), null, guess -> {}).lines().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
