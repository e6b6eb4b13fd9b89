package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspi18n.internal.framework.Frameworks;
import org.jspi18n.internal.framework.MessageSourceDictionary;
import org.jspi18n.internal.location.ClassPathLocation;
import org.jspi18n.internal.platform.Libraries;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.Logging;

/**
 * All that belongs to one webapp, kept in its ServletContext: one copy of the library may serve
 * several, from a server's or an EAR's lib folder.
 */
public final class WebappState {
  private static final String ATTRIBUTE = WebappState.class.getName();
  private static final String SPRING_UNSEEN =
      Settings.MESSAGE_SOURCE
          + " and CatalogMessageSource cannot work here: Spring is in the webapp, and jsp-i18n is in a"
          + " shared lib folder, from where it cannot see Spring's classes. To use them, move its jar to WEB-INF/lib";

  /** Held weakly, since no listener may run to tell of a webapp's end. */
  private static final Set<WebappState> STARTED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private static final Object LOADING = new Object();

  private final ServletContext context;
  private final Frameworks frameworks;
  private final Engine engine;
  private final ShownPages shownPages = new ShownPages();

  private WebappState(ServletContext context) {
    this.context = context;
    this.frameworks = new Frameworks(ClassPathLocation.applicationLoader());
    this.engine = load(context, frameworks);
  }

  /**
   * The webapp's state, loaded now if no listener has done so.
   *
   * @throws IllegalArgumentException naming a bad setting
   * @throws IllegalStateException listing the files that cannot be read
   */
  public static WebappState of(ServletContext context) {
    if (context.getAttribute(ATTRIBUTE) instanceof WebappState state) {
      return state;
    }
    synchronized (LOADING) {
      if (context.getAttribute(ATTRIBUTE) instanceof WebappState state) {
        return state;
      }
      WebappState state = new WebappState(context);
      context.setAttribute(ATTRIBUTE, state);
      STARTED.add(state);
      return state;
    }
  }

  /** For a request that does not know its ServletContext: the webapp that its path leads to. */
  static WebappState at(String requestUri) {
    List<WebappState> candidates;
    synchronized (STARTED) {
      candidates = new ArrayList<>(STARTED);
    }
    if (candidates.size() > 1) {
      candidates.removeIf(state -> !(requestUri + "/").startsWith(state.path() + "/"));
    }
    return candidates.stream()
        .max(Comparator.comparing(state -> state.path().length()))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "On this thread the request has no ServletContext, and no dictionaries have been loaded."
                        + " Declare org.jspi18n.web.DictionaryListener, or call I18n.translator before startAsync"));
  }

  public static void remove(ServletContext context) {
    if (context.getAttribute(ATTRIBUTE) instanceof WebappState state) {
      STARTED.remove(state);
      context.removeAttribute(ATTRIBUTE);
    }
  }

  public Engine engine() {
    return engine;
  }

  ServletContext context() {
    return context;
  }

  ShownPages shownPages() {
    return shownPages;
  }

  Frameworks frameworks() {
    return frameworks;
  }

  /** The context's own path, as in a URL: a request's spelling of it is the visitor's. */
  String path() {
    return URI.create(context.getContextPath().replace(" ", "%20")).toASCIIString();
  }

  private static Engine load(ServletContext context, Frameworks frameworks) {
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
    boolean springUnseen = frameworks.hasSpring() && !Frameworks.LINKED.hasSpring();
    if (!settings.messageSource().isEmpty()) {
      addMessageSource(engine, context, springUnseen);
    } else if (springUnseen) {
      Logging.info("Labels follow Spring's locale, but " + SPRING_UNSEEN);
    }
    engine.snapshot().prepare();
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

  private static void addMessageSource(
      Engine engine, ServletContext context, boolean springUnseen) {
    Settings settings = engine.settings();
    if (springUnseen) {
      throw new IllegalArgumentException(SPRING_UNSEEN);
    }
    if (!Frameworks.LINKED.hasSpring()) {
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
