package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.PageContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.http.Dispatches;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.Warnings;

/** The links that switch to each supported language. */
public final class LanguageLinks {
  private LanguageLinks() {}

  /** For {@code i18n.languages}: each link is only a query. */
  static List<LanguageOption> relative(Scope scope, @Nullable PageContext page) {
    return options(scope, page, "", Query.of(scope.context().request()));
  }

  /**
   * For the switcher: each link has a path, so that a {@code <base>} cannot lead it elsewhere.
   *
   * @param home the path in the webapp to lead to, if no page is known to take a GET
   */
  public static List<LanguageOption> absolute(Scope scope, PageContext page, String home) {
    warnIfIdle(scope.context(), page);
    Address target = target(scope.context(), page, home);
    return options(scope, page, target.path(), target.query());
  }

  /**
   * Where the links lead. They cannot repeat a POST, so after one they lead to the page with the
   * form, if that is known to answer a GET.
   */
  private static Address target(RequestContext context, PageContext page, String home) {
    HttpServletRequest request = context.request();
    WebappState webapp = context.webapp();
    String parameter = webapp.engine().settings().parameter();
    if (Dispatches.visitorsMethod(request).matches("GET|HEAD")) {
      Address own = new Address(Dispatches.visitorsPath(request), Query.of(request));
      if (((HttpServletResponse) page.getResponse()).getStatus()
          < HttpServletResponse.SC_BAD_REQUEST) {
        webapp.shownPages().add(own.without(parameter));
      }
      return own;
    }
    String referer = request.getHeader("Referer");
    Address form = referer == null ? null : Address.parse(referer).without(parameter);
    return form != null && webapp.shownPages().contains(form)
        ? form
        : Address.parse(webapp.path() + home);
  }

  /**
   * It only warns, since an error page may be shown for a request that never reached the filter.
   */
  private static void warnIfIdle(RequestContext context, PageContext page) {
    Engine engine = context.webapp().engine();
    boolean unnamed = engine.settings().parameter().isEmpty();
    if (unnamed || !context.isFiltered()) {
      engine
          .pageWarnings()
          .warn(
              "The links of <i18n:switcher> in "
                  + Warnings.quote(Dispatches.runningPage((HttpServletRequest) page.getRequest()))
                  + " switch nothing, because "
                  + (unnamed
                      ? Settings.PARAMETER + " is empty"
                      : "the request has not passed org.jspi18n.web.LanguageFilter. Declare that filter in web.xml, and map it to /*"));
    }
  }

  private static List<LanguageOption> options(
      Scope scope, @Nullable PageContext page, String path, Query query) {
    SupportedLanguages supported = scope.resolver().snapshot().supported();
    Language current = supported.match(scope.resolver().language());
    String parameter = scope.context().webapp().engine().settings().parameter();
    Function<Language, LanguageOption> option =
        each ->
            new LanguageOption(
                each,
                scope.context().fit(Cldr.ownName(each), Escape.ATTR, page),
                each.equals(current),
                path + query.linkWith(parameter, each.tag()));
    return supported.all().stream().map(option).collect(Collectors.toList());
  }
}
