package org.jspi18n.internal.platform;

import java.util.Set;
import javax.servlet.ServletContainerInitializer;
import javax.servlet.ServletContext;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Logging;

/**
 * Stops a deployment on a container that has the other servlet API. It is the one class that is
 * written for that API, so only such a container finds it; the build swaps the two for the twin
 * jar.
 */
public final class WrongContainer implements ServletContainerInitializer {
  /** Checks here, because the container loads the TLD's listener before it calls onStartup. */
  public WrongContainer() {
    if (wasConverted()) {
      return;
    }
    String api = ServletContext.class.getPackage().getName();
    String message =
        "jsp-i18n cannot start: this container has "
            + api
            + ", which "
            + new Jar(WrongContainer.class)
            + " is not built for. Replace it with the jar "
            + (api.startsWith("javax") ? "that has" : "without")
            + " the classifier javax (a name that ends in -javax.jar).";
    // Jetty drops the cause of an initializer's failure.
    Logging.warn(message);
    throw new IllegalStateException(message);
  }

  /** Some servers rewrite a jar for their own API, and then the rest of it suits them too. */
  private boolean wasConverted() {
    try {
      return jakarta.servlet.ServletContainerInitializer.class.isAssignableFrom(getClass());
    } catch (NoClassDefFoundError notHere) {
      return false;
    }
  }

  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {}
}
