package org.jspi18n.tools.extract;

import static java.util.Collections.frequency;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.StartTag;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.text.Edits;

/** An option with no value submits its text. Before that is translated, it becomes the value. */
final class OptionValues {
  private static final Pattern PLAIN = Pattern.compile("([^\ufffc<]*?)[\\s\ufffc]*+");

  private final Document document;
  private final Edits edits;
  private final NavigableMap<Integer, StartTag> withoutValue = new TreeMap<>();
  private final Set<StartTag> given = new HashSet<>();

  OptionValues(Document document, Edits edits) {
    this.document = document;
    this.edits = edits;
    document.tags().stream()
        .filter(tag -> Document.submitsItsText(tag) || mayLackValue(tag))
        .forEach(option -> withoutValue.put(option.end(), option));
  }

  /** Whether it is an option whose value stands inside a condition. */
  private boolean mayLackValue(StartTag tag) {
    return tag.name().equals("option")
        && tag.attributes().stream()
            .filter(attribute -> attribute.name().equals("value"))
            .map(value -> document.printout().constructs(tag.start(), value.start()))
            .map(before -> before.stream().map(Construct::role).toList())
            .anyMatch(roles -> frequency(roles, Role.ENTER) > frequency(roles, Role.LEAVE));
  }

  /** False if the sentence is in an option whose text is computed, and would be so twice. */
  boolean canKeepValueOf(Sentence sentence) {
    StartTag option = around(sentence);
    return option == null || valueOf(option) != null;
  }

  /** Whether a form sends the sentence, as it does the text of an option with no value. */
  boolean isSubmitted(Sentence sentence) {
    return around(sentence) != null;
  }

  void keepValueOf(Sentence sentence) {
    StartTag option = around(sentence);
    if (option != null && given.add(option)) {
      int close = document.printout().span(option.end() - 1, option.end()).start();
      edits.insert(close, " value=\"" + valueOf(option) + "\"");
    }
  }

  private @Nullable StartTag around(Sentence sentence) {
    Map.Entry<Integer, StartTag> before = withoutValue.floorEntry(sentence.start());
    return before != null && sentence.start() < document.endOfOption(before.getValue())
        ? before.getValue()
        : null;
  }

  /** As it is typed in the page; null if it is not plain text. */
  private @Nullable String valueOf(StartTag option) {
    Printout printout = document.printout();
    int end = document.endOfOption(option);
    Matcher plain = PLAIN.matcher(printout.text()).region(option.end(), end);
    if (option.has("value")
        || !plain.matches()
        || printout.constructs(option.end(), end).stream()
            .anyMatch(each -> each.role() == Role.VALUE)) {
      return null;
    }
    String typed = printout.span(plain.start(1), plain.end(1)).of(printout.page().text());
    return typed.contains("<") || typed.contains("]]>")
        ? null
        : typed.replaceAll("\\s+", " ").trim().replace("\"", "&quot;");
  }
}
