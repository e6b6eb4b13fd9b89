package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import java.util.Collections;
import org.jspi18n.internal.framework.Frameworks;
import org.jspi18n.internal.framework.MessageSourceDictionary;
import org.jspi18n.internal.location.ClassPathLocation;
import org.jspi18n.internal.platform.Libraries;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.Logging;

/** Keeps a webapp's {@link Engine} in its ServletContext. */
public final class WebappEngine {
  private static final String ATTRIBUTE = Engine.class.getName();
  private static final Object LOADING = new Object();

  private WebappEngine() {}

  /**
   * The webapp's engine, loaded now if no listener has done so.
   *
   * @throws IllegalArgumentException naming a bad setting
   * @throws IllegalStateException listing the files that cannot be read
   */
  public static Engine of(ServletContext context) {
    if (context.getAttribute(ATTRIBUTE) instanceof Engine engine) {
      return engine;
    }
    synchronized (LOADING) {
      if (context.getAttribute(ATTRIBUTE) instanceof Engine engine) {
        return engine;
      }
      Engine engine = load(context);
      context.setAttribute(ATTRIBUTE, engine);
      return engine;
    }
  }

  public static void remove(ServletContext context) {
    context.removeAttribute(ATTRIBUTE);
  }

  private static Engine load(ServletContext context) {
    Libraries.require();
    for (String name : Collections.list(context.getInitParameterNames())) {
      if (name.startsWith("i18n.") && !Settings.NAMES.contains(name)) {
        Logging.warn(name + " is not one of the settings " + Settings.NAMES);
      }
    }
    Settings settings =
        Settings.parse(name -> System.getProperty(name, context.getInitParameter(name)));
    Engine engine =
        new Engine(
            settings,
            settings.resolve(
                ClassPathLocation.applicationLoader(),
                (path, required) -> new WebappFolder(context, path, required)));
    if (!settings.messageSource().isEmpty()) {
      addMessageSource(engine, context);
    }
    if (!engine.loaded().files().isEmpty()) {
      Logging.info(engine.loaded().summary());
    } else if (settings.messageSource().isEmpty()) {
      Logging.warn(
          engine.loaded().summary()
              + ". Put them in "
              + Settings.DEFAULT_LOCATION
              + ", or set "
              + Settings.LOCATIONS
              + " or "
              + Settings.BUNDLES);
    }
    return engine;
  }

  private static void addMessageSource(Engine engine, ServletContext context) {
    Settings settings = engine.settings();
    if (!Frameworks.SPRING) {
      throw new IllegalArgumentException(
          Settings.MESSAGE_SOURCE
              + " names a Spring bean, but spring-web is not on the class path");
    }
    engine.register(new MessageSourceDictionary(settings, context));
    Logging.info("Texts are asked of the Spring bean " + settings.messageSource());
    if (settings.hasUnlistedLanguages()) {
      Logging.warn(
          "A MessageSource cannot list its languages, so each visitor is taken to get the first that they ask for. List them in "
              + Settings.SUPPORTED);
    }
  }
}
