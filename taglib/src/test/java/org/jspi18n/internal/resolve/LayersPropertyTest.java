package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.html.HtmlBuffer;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.NamedValue;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.testing.Allocation;
import org.junit.jupiter.api.Test;

class LayersPropertyTest {
  private static final List<String> TERMS =
      List.of("a a.b a.other a.one a.1 a.0 a_one a_other a_b a.b.c b b.1 b_other".split(" "));
  private static final List<Language> CHAIN =
      List.of(Language.require("test", "de"), Language.WORLD, Language.ENGLISH);
  private static final List<Arguments> VARIABLES =
      List.of(
          Arguments.NONE,
          Arguments.of(Map.of("val", 1)),
          named("val", 1),
          named("count", 2),
          named("context", "b"),
          named("ordinal", true),
          named("arg0", 1),
          Arguments.NONE.in(new NamedValue("context", "b", null), () -> null));

  private static Arguments named(String name, Object value) {
    NamedValue named = new NamedValue("who", "Ana", new NamedValue(name, value, null));
    return new Arguments(named, null, null, null, List.of(), null, null, () -> null);
  }

  @Test
  void findsWhatTheFullSearchFindsOrNothing() {
    Random random = new Random(26);
    Warnings warnings = new Warnings("test");
    int found = 0;
    int foundPlain = 0;
    int leftToTheSearch = 0;
    for (int round = 0; round < 1000; round++) {
      List<DictionarySource> sources = List.of(dictionary("x", random), dictionary("y", random));
      Layers layers = new Layers(sources, CHAIN, Language.ENGLISH);
      EntryCache search =
          new EntryCache(sources, CHAIN, new DictionaryIndex(sources, List.of()), Language.ENGLISH);
      for (String term : TERMS) {
        String plain = layers.plainText(term.intern());
        if (plain != null) {
          assertThat(layers.find(term, false).source()).isSameAs(plain);
          foundPlain++;
        }
        for (Arguments arguments : VARIABLES) {
          LocalizedTemplate text = layers.findLocalized(term, arguments.mayChooseVariant());
          ResolvedEntry entry = search.find("", term);
          if (text != null) {
            assertThat(entry.choose(arguments, true, warnings)).isEqualTo(text);
            assertThat(entry.choose(arguments, false, warnings)).isEqualTo(text);
            assertThat(entry.isTranslated()).isTrue();
            found++;
          } else if (entry != null) {
            leftToTheSearch++;
          }
        }
      }
    }
    assertThat(foundPlain).isGreaterThan(500);
    assertThat(found).isGreaterThan(5000);
    assertThat(leftToTheSearch).isGreaterThan(5000);
  }

  private static LoadedDictionary dictionary(String id, Random random) {
    Map<Language, EntryMap> layers = new LinkedHashMap<>();
    for (Language language : CHAIN) {
      Map<String, Object> terms = new LinkedHashMap<>();
      for (int i = random.nextInt(5); i > 0; i--) {
        terms.put(
            TERMS.get(random.nextInt(TERMS.size())),
            List.of(id + language + i, id + i + language, "{0}", "", List.of("one", "many"))
                .get(random.nextInt(5)));
      }
      Syntax syntax = random.nextBoolean() ? Syntax.BUNDLE : Syntax.DICTIONARY;
      layers.put(language, ObjectReader.entries(terms, new Origin(id, syntax, Markup.HTML)));
    }
    return new LoadedDictionary(id, "", layers, false);
  }

  /** What is not allocated cannot be kept either. */
  @Test
  void theFirstUseOfAPlainTextAllocatesNothing() {
    List<String> terms = IntStream.range(0, 10_000).mapToObj(i -> "page.term" + i).toList();
    Map<String, Object> english = new LinkedHashMap<>();
    terms.forEach(term -> english.put(term, "The <b>text</b> of " + term));
    Origin origin = new Origin("test", Syntax.BUNDLE, Markup.HTML);
    Engine engine = new Engine(Settings.parse(name -> null), List.of());
    engine.register(
        new LoadedDictionary(
            "test",
            "",
            Map.of(
                CHAIN.get(0),
                ObjectReader.entries(Map.of("page.term0", "Text"), origin),
                Language.WORLD,
                ObjectReader.entries(english, origin)),
            true));
    MessageResolver german = engine.snapshot().resolver(CHAIN.get(0), CHAIN.get(0));
    HtmlBuffer buffer = new HtmlBuffer();
    StringWriter page = new StringWriter(1_000_000);
    german.onlyTextOf("page.term0", false).writeFlat(null, buffer, page);

    long before = Allocation.ofThisThread();
    for (String term : terms) {
      german.onlyTextOf(term, false).writeFlat(null, buffer, page);
    }

    assertThat(Allocation.ofThisThread() - before).isLessThan(8L * terms.size());
    assertThat(page.toString()).startsWith("TextText").endsWith("The <b>text</b> of page.term9999");
  }
}
