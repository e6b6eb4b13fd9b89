package org.jspi18n.tag;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import jakarta.servlet.jsp.tagext.TagSupport;
import jakarta.servlet.jsp.tagext.TryCatchFinally;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.api.ApiAccess;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.FallbackLanguages;
import org.jspi18n.internal.resolve.ResolverKey;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.servlet.OpenScope;
import org.jspi18n.internal.servlet.RequestContext;
import org.jspi18n.internal.servlet.Scope;

/** {@code <i18n:scope>}. */
public final class ScopeTag extends TagSupport implements DynamicAttributes, TryCatchFinally {
  private final Map<String, @Nullable Object> variables = new HashMap<>();
  private @Nullable Object use;
  private @Nullable Object lang;
  private String fallbackLang = "";
  private String section = "";
  private String className = "";
  private @Nullable OpenScope open;

  public void setUse(@Nullable Object use) {
    this.use = use;
  }

  public void setLang(@Nullable Object lang) {
    this.lang = lang;
  }

  public void setFallbackLang(@Nullable Object fallbackLang) {
    this.fallbackLang = Attributes.languages(fallbackLang);
  }

  public void setSection(@Nullable String section) {
    this.section = Attributes.orEmpty(section);
  }

  public void setClassName(@Nullable String className) {
    this.className = Attributes.orEmpty(className);
  }

  @Override
  public void setPageContext(PageContext pageContext) {
    super.setPageContext(pageContext);
    variables.clear();
  }

  @Override
  public void setDynamicAttribute(@Nullable String uri, String name, @Nullable Object value) {
    variables.put(name, value);
  }

  @Override
  public int doStartTag() throws JspException {
    try {
      Language named = Language.from(lang);
      Scope scope = newScope(named);
      open = new OpenScope(scope, named != null, pageContext);
      if (!className.isEmpty()) {
        Language language = scope.resolver().language();
        pageContext
            .getOut()
            .write(
                "<div class=\""
                    + Escape.html(className)
                    + "\" lang=\""
                    + language.tag()
                    + "\" dir=\""
                    + Cldr.direction(language)
                    + "\">");
      }
    } catch (IllegalArgumentException | IOException failure) {
      throw Attributes.error("scope", failure);
    }
    return EVAL_BODY_INCLUDE;
  }

  /** The scope that is open while its body runs. */
  Scope scope() {
    return Objects.requireNonNull(open).scope();
  }

  private Scope newScope(@Nullable Language language) {
    RequestContext context = RequestContext.of(pageContext);
    Scope outer =
        language == null ? context.current(pageContext) : context.enclosing(pageContext, language);
    Snapshot snapshot = outer.resolver().snapshot();
    ResolverKey key = outer.resolver().key().inSection(section);
    if (language != null) {
      key = key.in(language, context.formatsFor(language));
    }
    if (use != null) {
      key =
          key.using(
              snapshot
                  .index()
                  .select(use, ApiAccess.INSTANCE::unwrap, snapshot.engine().pageWarnings()));
    }
    if (!fallbackLang.isEmpty()) {
      key =
          key.fallingBackTo(
              FallbackLanguages.parse(fallbackLang, snapshot.engine().pageWarnings()));
    }
    variables.keySet().forEach(name -> AttributeSlips.inScope(name, outer.resolver(), pageContext));
    return outer.nest(key, variables);
  }

  @Override
  public int doEndTag() throws JspException {
    try {
      if (!className.isEmpty()) {
        pageContext.getOut().write("</div>");
      }
    } catch (IOException failure) {
      throw Attributes.error("scope", failure);
    }
    return EVAL_PAGE;
  }

  @Override
  public void doCatch(Throwable thrown) throws Throwable {
    throw thrown;
  }

  @Override
  public void doFinally() {
    variables.clear();
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
