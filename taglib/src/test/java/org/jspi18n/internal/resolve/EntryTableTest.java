package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;
import org.junit.jupiter.api.Test;

class EntryTableTest {
  private static ResolvedEntry entry(String term) {
    Template text = new Template("text", new Origin("test", Syntax.DICTIONARY, Markup.TEXT), 1);
    EntryTree tree = new EntryTree(new Entry.Single(text), Map.of(), Map.of());
    return new ResolvedEntry(
        term, List.of(Variants.of(tree, Language.ENGLISH, Language.ENGLISH, "")));
  }

  @Test
  void findsWhatManyThreadsAddThoughTheirHashesCollide() {
    EntryTable table = new EntryTable(Integer.MAX_VALUE);
    List<ResolvedEntry> entries =
        IntStream.range(0, 5000).mapToObj(i -> entry((i % 2 == 0 ? "Aa" : "BB") + i / 2)).toList();
    entries.parallelStream().forEach(table::add);
    assertThat(entries).allMatch(entry -> table.get(new String(entry.term())) == entry);
    assertThat(table.get("C#0")).isNull();
  }

  @Test
  void startsOverWhenItIsFull() {
    EntryTable table = new EntryTable(2);
    List.of("a", "b", "a").forEach(term -> table.add(entry(term)));
    assertThat(table.get("a")).isNotNull();
    table.add(entry("c"));
    assertThat(List.of("a", "b", "c"))
        .filteredOn(term -> table.get(term) != null)
        .containsExactly("c");
  }
}
