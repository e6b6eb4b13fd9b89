package org.jspi18n;

import java.util.function.UnaryOperator;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.MessageArguments;
import org.jspi18n.internal.resolve.MessageResolver;

/** Not API: lets the library's other packages wrap and unwrap the types of this one. */
public final class Internals {
  private Internals() {}

  public static Catalog catalog(Engine engine) {
    return new Catalog(engine);
  }

  /** The operator gives each label the variables and the time zone of its scope. */
  public static Translator translator(
      MessageResolver resolver, UnaryOperator<MessageArguments> inScope) {
    return new Translator(resolver, inScope);
  }

  /** The source inside a {@link Dictionary}; any other object as it is. */
  public static Object unwrap(Object value) {
    return value instanceof Dictionary dictionary ? dictionary.source() : value;
  }
}
