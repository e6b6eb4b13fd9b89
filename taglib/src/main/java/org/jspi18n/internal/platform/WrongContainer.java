package org.jspi18n.internal.platform;

import jakarta.servlet.http.HttpServlet;
import java.util.Set;
import javax.servlet.ServletContainerInitializer;
import javax.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/**
 * Stops a deployment on a container that has the other servlet API. It is the one class that is
 * written for that API, so only such a container finds it; in the javax jar, the build swaps the
 * two APIs' names.
 */
public final class WrongContainer implements ServletContainerInitializer {
  /** Checks here, because the container loads the TLD's listener before it calls onStartup. */
  public WrongContainer() {
    ServletApi.require(ServletContext.class);
  }

  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {}

  /**
   * Payara 5 rewrites a whole application in which it sees a type of the other API, unless it also
   * sees a servlet of its own.
   */
  abstract static class OwnApiMarker extends HttpServlet {}
}
