package org.jspi18n.spring;

import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Catalog;
import org.jspi18n.web.I18n;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.WebApplicationContext;

/**
 * Finds the webapp's catalog. It is a class of its own so that {@link CatalogMessageSource} can be
 * loaded without spring-web and the servlet API.
 */
final class WebappCatalog {
  private WebappCatalog() {}

  static Catalog of(@Nullable ApplicationContext context) {
    ServletContext servletContext =
        context instanceof WebApplicationContext web ? web.getServletContext() : null;
    if (servletContext == null) {
      throw new IllegalStateException(
          "A CatalogMessageSource without a Catalog must be a bean of a webapp that has started");
    }
    return I18n.catalog(servletContext);
  }
}
