package org.jspi18n.internal.servlet;

import jakarta.servlet.jsp.PageContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.MessageArguments;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.ResolverKey;
import org.jspi18n.internal.resolve.ScopeVariables;

/** A scope of a page, or the request's own around all of them. */
public record Scope(
    RequestContext context, MessageResolver resolver, @Nullable ScopeVariables variables) {
  /** A scope inside this one. */
  public Scope nest(ResolverKey view, Map<String, @Nullable Object> ownVariables) {
    return new Scope(
        context,
        view.equals(resolver.view()) ? resolver : resolver.snapshot().resolver(view),
        ownVariables.isEmpty()
            ? variables
            : new ScopeVariables(new HashMap<>(ownVariables), variables));
  }

  /** Gives the label of a call from Java or EL this scope's variables and time zone. */
  public MessageArguments adopt(MessageArguments label, @Nullable PageContext page) {
    label.scopeVariables(variables);
    label.timeZone(() -> context.timeZone(page));
    return label;
  }
}
