package org.jspi18n.internal.servlet;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.el.PropertyNotFoundException;
import jakarta.servlet.ServletContext;
import jakarta.servlet.jsp.JspContext;
import jakarta.servlet.jsp.JspFactory;
import jakarta.servlet.jsp.PageContext;
import java.beans.FeatureDescriptor;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Logging;

/** Resolves {@code i18n} on every page, unless the application has a variable of that name. */
public final class ElVariable extends ELResolver {
  private static final String INSTALLED = ElVariable.class.getName();

  private ElVariable() {}

  /** Adds it to a webapp's JSP engine, which allows that only before the first page runs. */
  public static void install(ServletContext context) {
    try {
      JspFactory factory = jspFactory();
      if (factory != null && !isInstalled(context)) {
        factory.getJspApplicationContext(context).addELResolver(new ElVariable());
        context.setAttribute(INSTALLED, true);
      }
    } catch (IllegalStateException | UnsupportedOperationException | NoClassDefFoundError refusal) {
      Logging.warn("${i18n} works only in a scope or behind the filter: " + refusal);
    }
  }

  /**
   * An embedded Tomcat 7 has none until its first page runs, or this class of Jasper's is loaded.
   */
  private static @Nullable JspFactory jspFactory() {
    try {
      if (JspFactory.getDefaultFactory() == null) {
        Class.forName(
            "org.apache.jasper.compiler.JspRuntimeContext",
            true,
            JspFactory.class.getClassLoader());
      }
      return JspFactory.getDefaultFactory();
    } catch (ClassNotFoundException noJasper) {
      return null;
    }
  }

  static boolean isInstalled(ServletContext context) {
    return context.getAttribute(INSTALLED) != null;
  }

  @Override
  public @Nullable Object getValue(
      ELContext context, @Nullable Object base, @Nullable Object property) {
    if (base == null) {
      return ElScope.NAME.equals(property) ? variable(context) : null;
    }
    if (property instanceof String name && NameClash.isOurProperty(name)) {
      ElScope ours = behind(base, context);
      return ours == null || NameClash.has(base, name)
          ? null
          : context.getELResolver().getValue(context, ours, name);
    }
    return ElScope.NAME.equals(property) && base instanceof Map<?, ?> map
        ? requestAttribute(map, context)
        : null;
  }

  private static @Nullable Object variable(ELContext context) {
    if (!(context.getContext(JspContext.class) instanceof PageContext page)) {
      return null;
    }
    Object own = NameClash.variable(page);
    if (own == null && isForAnotherResolver(context)) {
      return null;
    }
    context.setPropertyResolved(true);
    return own != null ? own : RequestContext.of(page).elScope(page);
  }

  /** CDI's resolver, say, may come later and know a bean of the name. Asked once for each page. */
  private static boolean isForAnotherResolver(ELContext context) {
    if (context.getContext(ElVariable.class) instanceof Boolean known) {
      return known;
    }
    // So that this resolver passes while the others are asked.
    context.putContext(ElVariable.class, true);
    Object found;
    try {
      found = context.getELResolver().getValue(context, null, ElScope.NAME);
    } catch (PropertyNotFoundException unknown) {
      found = null;
    }
    boolean taken = found != null && !NameClash.isOurs(found);
    context.putContext(ElVariable.class, taken);
    context.setPropertyResolved(false);
    return taken;
  }

  /** {@code requestScope.i18n}, which a scope leaves unset if that would hide a variable. */
  private static @Nullable Object requestAttribute(Map<?, ?> map, ELContext context) {
    boolean unset =
        map == context.getELResolver().getValue(context, null, "requestScope")
            && map.get(ElScope.NAME) == null;
    ElScope ours = unset ? offered(context) : null;
    context.setPropertyResolved(ours != null);
    return ours;
  }

  @Override
  public @Nullable Object invoke(
      ELContext context,
      @Nullable Object base,
      Object method,
      Class<?> @Nullable [] types,
      Object[] arguments) {
    if (base == null || !NameClash.isOurMethod(method)) {
      return null;
    }
    ElScope ours = behind(base, context);
    return ours != null && (ours.isInScope() || !NameClash.hasMethod(base, method))
        ? context.getELResolver().invoke(context, ours, method, types, arguments)
        : null;
  }

  /**
   * Our {@code i18n}, if the value is the application's variable of that name. In 1.0 ours replaced
   * that inside a scope or behind the filter, so pages written for 1.0 expect our methods on it.
   */
  private static @Nullable ElScope behind(Object value, ELContext context) {
    boolean wasHidden =
        !(value instanceof ElScope)
            && context.getContext(JspContext.class) instanceof PageContext page
            && page.getAttribute(ElScope.NAME) == null
            && value == NameClash.variable(page);
    return wasHidden ? offered(context) : null;
  }

  /** Ours in a scope or behind the filter, where it is a request attribute too; else null. */
  private static @Nullable ElScope offered(ELContext context) {
    if (!(context.getContext(JspContext.class) instanceof PageContext page)) {
      return null;
    }
    RequestContext request = RequestContext.of(page);
    return request.innermost() != null || request.isFiltered() ? request.elScope(page) : null;
  }

  // An assignment to i18n makes a variable of the application's, and is left to the container.

  @Override
  public void setValue(ELContext context, Object base, Object property, Object value) {}

  @Override
  public boolean isReadOnly(ELContext context, Object base, Object property) {
    return false;
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, Object base, Object property) {
    return null;
  }

  @Override
  public @Nullable Class<?> getCommonPropertyType(ELContext context, Object base) {
    return null;
  }

  @Override
  @SuppressWarnings({"deprecation", "removal"}) // Abstract before EL 5.
  public @Nullable Iterator<FeatureDescriptor> getFeatureDescriptors(
      ELContext context, Object base) {
    return null;
  }
}
