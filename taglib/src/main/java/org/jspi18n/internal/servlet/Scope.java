package org.jspi18n.internal.servlet;

import jakarta.servlet.jsp.PageContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.ResolverKey;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.NamedValue;

/** A scope of a page, or the request's own around all of them. */
public record Scope(
    RequestContext context, MessageResolver resolver, @Nullable NamedValue variables) {
  /** A scope inside this one. Its own variables go before those of this. */
  public Scope nest(ResolverKey key, Map<String, @Nullable Object> ownVariables) {
    NamedValue all = variables;
    for (Map.Entry<String, @Nullable Object> own : ownVariables.entrySet()) {
      all = new NamedValue(own.getKey(), own.getValue(), all);
    }
    return new Scope(
        context, key.equals(resolver.key()) ? resolver : resolver.snapshot().resolver(key), all);
  }

  /** This scope's dictionaries, section and variables in another's language. */
  Scope inLanguageOf(Scope other) {
    return new Scope(
        context,
        resolver.snapshot().resolver(resolver.key().inLanguageOf(other.resolver.key())),
        variables);
  }

  /** Adds this scope's variables and time zone to those of a call from Java or EL. */
  public Arguments complete(Arguments arguments, @Nullable PageContext page) {
    return arguments.in(variables, () -> context.timeZone(page));
  }
}
