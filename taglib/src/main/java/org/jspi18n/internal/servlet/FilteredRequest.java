package org.jspi18n.internal.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Dispatches;
import org.jspi18n.internal.http.Unwrapped;
import org.jspi18n.internal.support.Lists;

/** Shows the application and JSTL the labels' language, as it is at the moment they ask. */
final class FilteredRequest extends HttpServletRequestWrapper {
  private final RequestContext context;
  private final ServletResponse response;

  FilteredRequest(HttpServletRequest request, ServletResponse response, RequestContext context) {
    super(request);
    this.context = context;
    this.response = response;
  }

  @Override
  public Locale getLocale() {
    return context.root(null).resolver().locale();
  }

  @Override
  public Enumeration<Locale> getLocales() {
    return Collections.enumeration(Lists.of(getLocale()));
  }

  /**
   * Supplies JSTL's locale and {@code i18n} when they are asked for. Stored in the request, they
   * would hide the values that the application later puts in its session.
   */
  @Override
  public @Nullable Object getAttribute(String name) {
    boolean jstlAsks = JstlSetting.LOCALE.inRequest.equals(name) && context.innermost() == null;
    Object value = jstlAsks ? context.localeForJstl() : super.getAttribute(name);
    boolean ours =
        value == null && ElScope.NAME.equals(name) && context.variableBeyondRequest() == null;
    return ours ? context.elScope(null) : value;
  }

  /** The plain call would go on with the container's request, and its locale. */
  @Override
  public AsyncContext startAsync() {
    if (!Dispatches.isForwarded(this)) {
      return startAsync(this, response);
    }
    // The dispatch must go where the visitor asked, which only the container's request still knows.
    HttpServletRequest original = Unwrapped.request(this);
    return original.getDispatcherType() == DispatcherType.FORWARD
        ? super.startAsync()
        : startAsync(new FilteredRequest(original, response, context), response);
  }
}
