package org.jspi18n.web;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import org.jspi18n.internal.servlet.ElVariable;
import org.jspi18n.internal.servlet.WebappState;

/**
 * Reads the dictionaries when the webapp starts, and stops the deployment if a file or a setting is
 * bad. It also puts {@code i18n} in the EL of every page. The jar's TLD registers it; declare it
 * only where the container passes over TLD listeners:
 *
 * <pre>{@code
 * <listener>
 *   <listener-class>org.jspi18n.web.DictionaryListener</listener-class>
 * </listener>
 * }</pre>
 */
public final class DictionaryListener implements ServletContextListener {
  /** For the container. */
  public DictionaryListener() {}

  @Override
  public void contextInitialized(ServletContextEvent event) {
    WebappState.of(event.getServletContext());
    ElVariable.install(event.getServletContext());
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    WebappState.remove(event.getServletContext());
  }
}
