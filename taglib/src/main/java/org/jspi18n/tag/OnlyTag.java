package org.jspi18n.tag;

import jakarta.servlet.jsp.tagext.TagSupport;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.servlet.RequestContext;

/** {@code <i18n:only>}. */
public final class OnlyTag extends TagSupport {
  private String lang = "";

  public void setLang(@Nullable Object lang) {
    this.lang = Attributes.languages(lang);
  }

  @Override
  public int doStartTag() {
    MessageResolver resolver = RequestContext.of(pageContext).current(pageContext).resolver();
    List<Language> wanted =
        Language.parseList(
            "lang of <i18n:only>", lang, resolver.snapshot().engine().pageWarnings());
    return Collections.disjoint(FallbackChain.of(resolver.language()), wanted)
        ? SKIP_BODY
        : EVAL_BODY_INCLUDE;
  }
}
