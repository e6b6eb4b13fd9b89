package org.jspi18n.tools.check.rule;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.webapp.Bundle;

/** Some of a page cannot be checked, which must not look like a pass. */
final class UncheckedRule implements Rule {
  @Override
  public void check(Subject subject) {
    for (Page page : subject.webapp().pages().all()) {
      Span fault = page.fault();
      if (fault != null) {
        String message =
            "this tag is malformed or has no partner, so the page is only partly checked";
        subject.report(Kind.FILE, subject.webapp().placeOf(page, fault.start()), "", message);
      }
    }
    subject.usage().uses().stream()
        .filter(use -> !use.is(Use.Trait.OPTIONAL))
        .collect(
            Collectors.groupingBy(
                use -> use.framework() == null ? "i18n:label" : use.framework().tagName()))
        .forEach((tag, uses) -> check(tag, uses, subject));
  }

  private static void check(String tag, List<Use> uses, Subject subject) {
    Predicate<Use> isFound =
        use -> use.term() != null && subject.lookups().findInAnyLanguage(use) != null;
    if (uses.stream().noneMatch(isFound.or(use -> use.scope().isVisible()))) {
      String count =
          String.format(Locale.ROOT, "no use of %s is checked (%,d in all)", tag, uses.size());
      subject.report(
          Kind.UNCHECKED,
          uses.get(0).place(),
          tag,
          count + ", since their texts are not in the files that were found");
      return;
    }
    for (Bundle bundle : subject.webapp().bundles().all()) {
      if (bundle.framework() == uses.get(0).framework() && !bundle.found()) {
        String message =
            "the bundle " + bundle.baseName() + " was not found, so its keys are not checked";
        subject.report(Kind.UNCHECKED, bundle.place(), bundle.baseName(), message);
      }
    }
  }
}
