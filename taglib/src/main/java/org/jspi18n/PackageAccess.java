package org.jspi18n;

import java.util.function.UnaryOperator;
import org.jspi18n.internal.api.ApiAccess;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.template.Arguments;

/** Found by name from {@link ApiAccess}. */
final class PackageAccess extends ApiAccess {
  @Override
  public Catalog catalog(Engine engine) {
    return new Catalog(engine);
  }

  @Override
  public Engine engine(Catalog catalog) {
    return catalog.engine();
  }

  @Override
  public Translator translator(MessageResolver resolver, UnaryOperator<Arguments> inScope) {
    return new Translator(resolver, inScope);
  }

  @Override
  public Object unwrap(Object value) {
    return value instanceof Dictionary dictionary ? dictionary.source() : value;
  }
}
