package org.jspi18n.tools.check.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspi18n.tools.translation.Coverage;

/** Runs the rules. */
public final class Rules {
  private Rules() {}

  /** Those that say why texts are not read. */
  public static void checkLoading(Subject subject) {
    new LoadingRule().check(subject);
  }

  /** All others. */
  public static void checkTexts(Subject subject, List<Coverage> coverage) {
    List<Rule> rules = new ArrayList<>();
    Collections.addAll(rules, new UncheckedRule(), new DirectiveRule(), new ScriptRule());
    Collections.addAll(
        rules, new VariableRule(), new PluralRule(), new MalformedTextRule(), new HtmlRule());
    rules.add(new FilteringRule());
    // With a file unread, its terms would all be reported as missing.
    if (subject.translations().areAllRead()) {
      Collections.addAll(rules, new MissingTermRule(), new FallbackRule(), new UnusedTermRule());
      Collections.addAll(
          rules, new UnpassedVariableRule(), new AttributeRule(), new ReferenceRule());
      rules.add(new CoverageRule(coverage));
    }
    for (Rule rule : subject.webapp().progress().over("Running the checks", rules)) {
      rule.check(subject);
    }
  }
}
