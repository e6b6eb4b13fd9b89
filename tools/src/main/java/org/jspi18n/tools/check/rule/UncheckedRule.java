package org.jspi18n.tools.check.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.check.usage.Use;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Framework;

/** Some of a page cannot be checked, which must not look like a pass. */
public final class UncheckedRule implements Rule {
  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    for (Page page : subject.webapp().pages().all()) {
      Span fault = page.fault();
      if (fault != null) {
        findings.accept(
            new Finding(
                Kind.FILE,
                subject.webapp().placeOf(page, fault.start()),
                "this tag is malformed or has no partner, so the page is only partly checked"));
      }
    }
    Map<String, List<Use>> byTag = new TreeMap<>();
    for (Use use :
        subject.usage().uses().stream().filter(each -> !each.is(Use.Trait.OPTIONAL)).toList()) {
      Framework framework = use.framework();
      byTag
          .computeIfAbsent(
              framework == null ? "i18n:label" : framework.tagName(), absent -> new ArrayList<>())
          .add(use);
    }
    byTag.forEach(
        (tag, uses) -> {
          if (uses.stream()
              .noneMatch(
                  use ->
                      use.scope().isVisible()
                          || (use.term() != null
                              && subject.lookups().findInAnyLanguage(use) != null))) {
            findings.accept(
                new Finding(
                    Kind.UNCHECKED,
                    uses.get(0).place(),
                    String.format(
                        Locale.ROOT,
                        "no use of %s is checked (%,d in all), since their texts are not in the files that were found",
                        tag,
                        uses.size())));
          } else {
            reportAbsentBundles(uses.get(0).framework(), subject, findings);
          }
        });
  }

  private static void reportAbsentBundles(
      @Nullable Framework framework, Subject subject, Consumer<Finding> findings) {
    subject.webapp().bundles().all().stream()
        .filter(bundle -> bundle.framework() == framework && !bundle.found())
        .map(
            bundle ->
                new Finding(
                    Kind.UNCHECKED,
                    bundle.place(),
                    "the bundle "
                        + bundle.baseName()
                        + " was not found, so its keys are not checked"))
        .forEach(findings);
  }
}
