package org.jspi18n.tag;

import jakarta.servlet.jsp.tagext.TagSupport;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.engine.Phrasebook;
import org.jspi18n.language.Language;
import org.jspi18n.language.Lineage;
import org.jspi18n.servlet.Visit;

/** {@code <i18n:only>}. */
public final class OnlyTag extends TagSupport {
  private String lang = "";

  public void setLang(@Nullable Object lang) {
    this.lang = Attributes.languages(lang);
  }

  @Override
  public int doStartTag() {
    Phrasebook phrasebook = Visit.of(pageContext.getRequest()).current(pageContext).phrasebook();
    List<Language> wanted =
        Language.parseList(
            "lang of <i18n:only>", lang, phrasebook.edition().engine().pageWarnings());
    return Collections.disjoint(Lineage.of(phrasebook.language()), wanted)
        ? SKIP_BODY
        : EVAL_BODY_INCLUDE;
  }
}
