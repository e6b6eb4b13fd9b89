package org.jspi18n.tools.translate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.unit.Unit;

/** People's translations in one language, to show a model which words the application uses. */
final class Examples {
  /** Chinese and Japanese have no spaces, and most of their words have two characters. */
  private static final Pattern WORD =
      Pattern.compile("[\\p{IsHan}\\p{IsHangul}]{2}|[\\p{L}&&[^\\p{IsHan}\\p{IsHangul}]]{4,}+");

  private static final int MOST = 15;
  private static final int LONGEST = 80;

  /** The shortest that has a word shows best how it is translated. */
  private final Map<String, Form> byWord = new LinkedHashMap<>();

  Examples(List<Unit> units) {
    units.stream()
        .filter(unit -> unit.status() == Unit.Status.TRANSLATED)
        .flatMap(unit -> unit.forms().stream())
        .filter(
            form ->
                form.source().length() <= LONGEST
                    && !form.translation().isEmpty()
                    && !form.translation().equals(form.source()))
        .sorted(Comparator.comparing(form -> form.source().length()))
        .forEach(form -> wordsOf(form).forEach(word -> byWord.putIfAbsent(word, form)));
  }

  private static Stream<String> wordsOf(Form form) {
    return WORD.matcher(form.source()).results().map(word -> word.group().toLowerCase(Locale.ROOT));
  }

  /** By source: those that share a word with a batch, and then any, for the tone. */
  Map<String, String> forBatch(Batch batch) {
    Stream<Form> alike =
        batch.units().stream()
            .flatMap(unit -> unit.forms().stream())
            .flatMap(Examples::wordsOf)
            .map(byWord::get)
            .filter(Objects::nonNull);
    Map<String, String> examples = new LinkedHashMap<>();
    Stream.concat(alike, byWord.values().stream().limit(MOST / 3))
        .distinct()
        .limit(MOST)
        .forEach(form -> examples.put(form.source(), form.translation()));
    return examples;
  }
}
