package org.jspi18n.internal.framework;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Unwrapped;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.Warnings;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.web.context.WebApplicationContext;

/** Finds a MessageSource bean when it is needed, since Spring may start after this library. */
final class MessageSourceBean {
  private static final String DISPATCHERS_CONTEXT =
      "org.springframework.web.servlet.DispatcherServlet.CONTEXT";

  private final String name;
  private final ServletContext servletContext;
  private final Warnings warnings;

  /** For pages that no DispatcherServlet shows. */
  private volatile @Nullable ApplicationContext found;

  MessageSourceBean(String name, ServletContext servletContext, Warnings warnings) {
    this.name = name;
    this.servletContext = servletContext;
    this.warnings = warnings;
  }

  /**
   * The bean of the DispatcherServlet that is at work, else of any context; null if none has it.
   */
  @Nullable MessageSource find() {
    SpringMvc spring = Frameworks.LINKED.springMvc();
    HttpServletRequest request = spring == null ? null : spring.currentRequest();
    MessageSource source =
        request != null
                && Unwrapped.request(request).getAttribute(DISPATCHERS_CONTEXT)
                    instanceof ApplicationContext dispatchers
            ? in(dispatchers)
            : null;
    return source != null ? source : in(anyContext());
  }

  private @Nullable ApplicationContext anyContext() {
    if (found == null) {
      // A DispatcherServlet's bean comes before the root's, to which it passes what it lacks.
      found =
          Collections.list(servletContext.getAttributeNames()).stream()
              .sorted()
              .map(servletContext::getAttribute)
              .filter(WebApplicationContext.class::isInstance)
              .map(WebApplicationContext.class::cast)
              .filter(context -> in(context) != null)
              .min(Comparator.comparing(context -> context.getParent() == null))
              .orElse(null);
    }
    if (found == null) {
      warnings.warn(
          Settings.MESSAGE_SOURCE
              + ": no Spring context that has started has a bean "
              + Warnings.quote(name)
              + ". If it is a DispatcherServlet's, give that servlet <load-on-startup>");
    }
    return found;
  }

  private @Nullable MessageSource in(@Nullable ApplicationContext context) {
    if (context == null || !context.containsBean(name)) {
      return null;
    }
    MessageSource source = context.getBean(name, MessageSource.class);
    // A context that defines no messageSource gets a stand-in of that name.
    return source instanceof DelegatingMessageSource && !context.containsBeanDefinition(name)
        ? in(context.getParent())
        : source;
  }
}
