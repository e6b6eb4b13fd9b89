package org.jspi18n.internal.api;

import java.lang.reflect.Constructor;
import java.util.function.UnaryOperator;
import org.jspi18n.Catalog;
import org.jspi18n.Translator;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.template.Arguments;

/**
 * Wraps and unwraps the API's types. Java has no friend packages, so a package-private class of
 * {@code org.jspi18n} implements this, and the API shows no internal type.
 */
public abstract class ApiAccess {
  public static final ApiAccess INSTANCE = implementation();

  public abstract Catalog catalog(Engine engine);

  public abstract Engine engine(Catalog catalog);

  /** The operator gives each call the variables and the time zone of its scope. */
  public abstract Translator translator(MessageResolver resolver, UnaryOperator<Arguments> inScope);

  /** The source inside a {@link org.jspi18n.Dictionary}; any other object as it is. */
  public abstract Object unwrap(Object value);

  private static ApiAccess implementation() {
    try {
      Constructor<? extends ApiAccess> constructor =
          Class.forName("org.jspi18n.PackageAccess")
              .asSubclass(ApiAccess.class)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("The jsp-i18n jar is incomplete", failure);
    }
  }
}
