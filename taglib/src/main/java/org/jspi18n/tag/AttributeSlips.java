package org.jspi18n.tag;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Dispatches;
import org.jspi18n.internal.resolve.LikelyMistakes;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.NamedValue;
import org.jspi18n.internal.template.Syntax;

/** Warns of an undeclared attribute that was most likely meant to be a declared one. */
final class AttributeSlips {
  private AttributeSlips() {}

  static void inScope(String name, MessageResolver resolver, PageContext page) {
    String advice = LikelyMistakes.scopeAttribute(name);
    if (advice != null) {
      warn("<i18n:scope>", name, advice, resolver, page);
    }
  }

  static boolean mayBeAmong(@Nullable NamedValue attributes) {
    return attributes != null
        && (LikelyMistakes.labelAttribute(attributes.name()) != null
            || mayBeAmong(attributes.next()));
  }

  /**
   * Warns only if the label's text does not use the variable. An attribute {@code key} looks like a
   * mistake for {@code term}, but is meant if the text has a <code>${key}</code>.
   */
  static void inLabel(
      @Nullable Object term, Arguments arguments, MessageResolver resolver, PageContext page) {
    for (NamedValue each = arguments.named(); each != null; each = each.next()) {
      String name = each.name();
      String advice = LikelyMistakes.labelAttribute(name);
      if (advice != null
          && term instanceof String known
          && resolver.has(known)
          && resolver.snapshot().engine().isFirstLookAt(known, name)
          && (name.equals("count")
              ? needsVal(known, arguments, resolver)
              : !mayUse(known, name, arguments, resolver))) {
        warn("the label " + Warnings.quote(term), name, advice, resolver, page);
      }
    }
  }

  private static boolean mayUse(
      String term, String name, Arguments arguments, MessageResolver resolver) {
    LocalizedTemplate text = resolver.find(term, arguments);
    if (text == null || text.template().origin().syntax() == Syntax.UNTRUSTED) {
      return true;
    }
    String uses = "[{<]-?\\s*" + Pattern.quote(name) + "(?![\\w-])|\\$\\{\\s*@|\\$t\\(";
    return Pattern.compile(uses).matcher(text.template().source()).find();
  }

  /** Whether {@code val} would choose a plural, where {@code count} does not. */
  private static boolean needsVal(String term, Arguments arguments, MessageResolver resolver) {
    Predicate<String> chooses =
        name -> !textFor(term, name, 1, resolver).equals(textFor(term, name, 5, resolver));
    return arguments.val() == null && chooses.test("val") && !chooses.test("count");
  }

  private static String textFor(String term, String name, int number, MessageResolver resolver) {
    LocalizedTemplate text = resolver.find(term, Arguments.of(Maps.of(name, number)));
    return text == null ? "" : text.template().source();
  }

  private static void warn(
      String tag, String name, String advice, MessageResolver resolver, PageContext page) {
    String path = Dispatches.runningPage((HttpServletRequest) page.getRequest());
    resolver
        .snapshot()
        .engine()
        .pageWarnings()
        .warn(
            "In "
                + Warnings.quote(path)
                + ", "
                + name
                + " of "
                + tag
                + " is only a variable; "
                + advice);
  }
}
