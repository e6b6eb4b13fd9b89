package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import org.jspecify.annotations.Nullable;

/** A scope on the stack. Until it is closed, it is {@code i18n} and gives JSTL its locale. */
public final class OpenScope {
  private final RequestContext context;
  private final PageContext page;
  private final @Nullable OpenScope outer;
  private final JstlLocale.@Nullable Overlay locale;
  private final @Nullable Object outerAttribute;
  private final @Nullable ElScope attribute;

  private Scope scope;

  /**
   * The request's scope, as long as this takes its language from that. Null if this or an outer
   * scope has a {@code lang}, and once this is closed.
   */
  private @Nullable Scope followed;

  /**
   * Makes the scope the innermost one.
   *
   * @param namesLanguage false if it takes the language around it
   */
  public OpenScope(Scope scope, boolean namesLanguage, PageContext page) {
    this.scope = scope;
    this.page = page;
    context = scope.context();
    outer = context.innermost();
    followed = namesLanguage ? null : outer != null ? outer.followed : context.lastRoot();
    locale = context.jstl().overlay(scope.resolver().locale(), page);

    HttpServletRequest request = context.request();
    outerAttribute = request.getAttribute(ElScope.NAME);
    attribute = maySetAttribute() ? new ElScope(context, this, page) : null;
    if (attribute != null) {
      request.setAttribute(ElScope.NAME, attribute);
    }
    context.innermost(this);
  }

  /**
   * Whether to set the request attribute {@code i18n}. It must not hide the application's own
   * variable of that name, unless our EL resolver is missing and EL has no other way to the scope.
   */
  private boolean maySetAttribute() {
    return NameClash.isOurs(outerAttribute)
        || (outerAttribute == null && context.variableBeyondRequest() == null)
        || !ElVariable.isInstalled(context.webapp().context());
  }

  /** The scope as its own page sees it now. */
  public Scope scope() {
    return scope(page);
  }

  /** The scope as a page inside it sees it now: the application may have changed its locale. */
  Scope scope(@Nullable PageContext inside) {
    if (followed == null || context.isLanguageChosen()) {
      return scope;
    }
    Scope root = context.announcedRoot(inside != null ? inside : page);
    if (root.resolver() != followed.resolver()) {
      followed = root;
      scope = scope.inLanguageOf(root);
      context.jstl().refresh(scope.resolver().locale(), inside != null ? inside : page);
    }
    return scope;
  }

  boolean followsRequest() {
    return followed != null;
  }

  /** Puts back what was there before, but for what the body has set for itself. */
  public void close() {
    followed = null;
    context.innermost(outer);
    if (attribute != null && context.request().getAttribute(ElScope.NAME) == attribute) {
      context.request().setAttribute(ElScope.NAME, outerAttribute);
    }
    if (locale != null) {
      locale.remove();
    }
  }
}
