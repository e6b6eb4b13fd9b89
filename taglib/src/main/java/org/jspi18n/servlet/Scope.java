package org.jspi18n.servlet;

import jakarta.servlet.jsp.PageContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.engine.Label;
import org.jspi18n.engine.Phrasebook;
import org.jspi18n.engine.ScopeVariables;
import org.jspi18n.engine.View;

/** A scope of a page, or the request's own around all of them. */
public record Scope(Visit visit, Phrasebook phrasebook, @Nullable ScopeVariables variables) {
  /** A scope inside this one. */
  public Scope nest(View view, Map<String, @Nullable Object> ownVariables) {
    return new Scope(
        visit,
        view.equals(phrasebook.view()) ? phrasebook : phrasebook.edition().phrasebook(view),
        ownVariables.isEmpty()
            ? variables
            : new ScopeVariables(new HashMap<>(ownVariables), variables));
  }

  /** Gives the label of a call from Java or EL this scope's variables and time zone. */
  public Label adopt(Label label, @Nullable PageContext page) {
    label.scopeVariables(variables);
    label.timeZone(() -> visit.timeZone(page));
    return label;
  }
}
