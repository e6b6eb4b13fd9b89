package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.junit.jupiter.api.Test;

class NegotiatorTest {
  private final Negotiator negotiator = negotiatorFor("en", "de");

  private static Negotiator negotiatorFor(String one, String other) {
    Engine engine = new Engine(Settings.parse(name -> null), List.of());
    Map<String, ?> languages = Map.of(one, Map.of("k", "a"), other, Map.of("k", "b"));
    engine.register(ObjectReader.dictionary("test", Map.of("langs", languages), problem -> {}));
    return engine.snapshot().negotiator();
  }

  private Negotiator.Decision decide(String header, Object locale) {
    return negotiator.decide(negotiator.negotiate(header), locale);
  }

  @Test
  void remembersADecisionForJustItsHeaderAndLocale() {
    Negotiator.Decision austrian = decide("de-AT", Locale.GERMAN);
    assertThat(austrian.resolver().locale()).hasToString("de_AT");
    assertThat(decide("de-AT", Locale.GERMAN)).isSameAs(austrian);
    assertThat(decide("de-CH", Locale.GERMAN).resolver().locale()).hasToString("de_CH");
    assertThat(decide("de-AT", "en").resolver().locale()).hasToString("en");
    assertThat(decide("de-AT", null).resolver().locale()).hasToString("de_AT");
  }

  @Test
  void leavesTheFormatsOpenWhereJstlsFallbackLocaleWouldDecide() {
    assertThat(decide("ja,de;q=0.5", null).withBundleFormats()).isNotNull();
    assertThat(decide("ja", null).withBundleFormats()).isNull();
  }

  @Test
  void remembersNoLocaleThatIsHugeOrMayChange() {
    Locale huge = new Locale("de", "AT", "x".repeat(1000));
    assertThat(decide("de", huge)).isNotSameAs(decide("de", huge));

    StringBuilder changing = new StringBuilder("de");
    assertThat(decide("en", changing).resolver().locale()).hasToString("de");
    assertThat(decide("en", changing.replace(0, 2, "en")).resolver().locale()).hasToString("en");
  }
}
