package org.jspi18n.web;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Catalog;
import org.jspi18n.Translator;
import org.jspi18n.internal.api.ApiAccess;
import org.jspi18n.internal.servlet.RequestContext;
import org.jspi18n.internal.servlet.Scope;
import org.jspi18n.internal.servlet.WebappState;
import org.jspi18n.internal.support.Lists;

/**
 * A webapp's translations, for servlets, controllers and scriptlets.
 *
 * <pre>{@code
 * String notice = I18n.translator(request).text("order.saved", Map.of("id", order.id()));
 * I18n.setLanguage(request, response, user.language());
 * I18n.catalog(servletContext).register(dictionary);
 * }</pre>
 */
public final class I18n {
  private I18n() {}

  /** The catalog behind the webapp's tags. */
  public static Catalog catalog(ServletContext context) {
    return ApiAccess.INSTANCE.catalog(WebappState.of(context).engine());
  }

  /** Translates as a label would at this point of the request, inside a scope or outside any. */
  public static Translator translator(ServletRequest request) {
    Scope scope = RequestContext.of(request).current(null);
    return ApiAccess.INSTANCE.translator(
        scope.resolver(), arguments -> scope.complete(arguments, null));
  }

  /**
   * Switches the visitor's language, as {@code ?lang=} does: for the rest of this request, outside
   * scopes that are already open, and through the cookie for later ones that pass the {@link
   * LanguageFilter}.
   *
   * @return false, with nothing changed, if the tag is null, malformed or unsupported
   */
  public static boolean setLanguage(
      HttpServletRequest request, HttpServletResponse response, @Nullable String lang) {
    return lang != null && RequestContext.of(request).choose(Lists.of(lang), response);
  }
}
