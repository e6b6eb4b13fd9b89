package org.jspi18n.tools.exchange.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Objects;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.plural.TargetKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluralFormulaTest {
  @Test
  void everyLanguagesFormulaCountsAsItsPagesDo() {
    assertThat(PluralRules.getAvailableULocales()).hasSizeGreaterThan(200);
    for (ULocale locale : PluralRules.getAvailableULocales()) {
      Language language =
          Objects.requireNonNullElse(Language.parse(locale.toLanguageTag()), Language.ENGLISH);
      List<String> categories = new TargetKeys(language).categories();
      String formula = PluralFormula.of(language, categories);
      for (int count = 0; count <= 125; count++) {
        assertThat(categories.get((int) PluralFormula.evaluate(formula, count)))
            .as("%s in %s by %s", count, language, formula)
            .isEqualTo(Languages.categoryOf(language, count, false));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"en,n==1 ? 0 : 1", "ja,0", "fr,n>=0 && n<=1 ? 0 : 1"})
  void aFormulaIsPlain(String tag, String formula) {
    Language language = Language.require("", tag);
    assertThat(PluralFormula.of(language, new TargetKeys(language).categories()))
        .isEqualTo(formula);
  }
}
