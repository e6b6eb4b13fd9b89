package org.jspi18n.internal.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;
import org.junit.jupiter.api.Test;

class NameFilterTest {
  private static final Origin JSON = new Origin("test", Syntax.DICTIONARY, Markup.TEXT);
  private static final Origin BUNDLE = new Origin("test", Syntax.BUNDLE, Markup.HTML);

  @Test
  void missesNoNameAndRarelyTakesAnotherForOne() {
    Entry.Single text = new Entry.Single("text", JSON, 1);
    Map<String, Entry> entries = new HashMap<>();
    List<String> pages = IntStream.range(0, 1000).mapToObj(i -> "страница" + i).toList();
    for (String page : pages) {
      entries.put(page + ".box_male_one", text);
      entries.put(page + ".steps", new Entry.Several(List.of(text, text), JSON, 1));
      entries.put(page + ".old_name", new Entry.Single("text", BUNDLE, 1));
    }
    NameFilter filter = new NameFilter(entries);

    for (String name : List.of("", ".box", ".box_male", ".steps.0", ".steps.1")) {
      assertThat(pages).allMatch(page -> filter.mayHold(page + name));
    }
    for (String other : List.of(".box_male_one", ".steps", ".steps.2", ".old", ".gone")) {
      assertThat(pages).filteredOn(page -> filter.mayHold(page + other)).hasSizeLessThan(60);
    }
  }
}
