package org.jspi18n.tools.migrate.library;

import java.io.IOException;
import java.nio.charset.Charset;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.Conversion;
import org.jspi18n.tools.migrate.message.Note;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.JstlBindings;
import org.jspi18n.tools.webapp.Webapp;

/** JSTL's {@code fmt:message}, with the tags that give it a bundle. */
public final class JstlTags implements TagLibrary {
  private static final Pattern KEY_IN_BODY =
      Pattern.compile("\\s*+((?:[\\w.-]++|\\$\\{[^\"\\\\{}]*+})++)");

  private static final String LATE_LOCALE =
      " comes after the bundle was chosen, so messages followed it only from the next request. Labels follow it at once";

  private final Application application;
  private final Webapp webapp;
  private final JstlBindings bindings;

  public JstlTags(Application application) {
    this.application = application;
    this.webapp = application.webapp();
    this.bindings = webapp.jstlBindings();
  }

  @Override
  public Framework framework() {
    return Framework.JSTL;
  }

  @Override
  public Set<String> attributes() {
    return Set.of("key", "bundle", "var", "scope");
  }

  @Override
  public OldMessage read(Page page, Tag tag) throws UnsafeException {
    JstlBindings.Binding binding = onlyOne(bindings.of(page, tag), tag);
    Attribute attribute = tag.attribute("key");
    Span body = tag.body();
    Value key;
    if (attribute != null) {
      key = Value.of(attribute);
    } else {
      Matcher inBody = KEY_IN_BODY.matcher(page.text()).region(body.start(), body.end());
      if (!inBody.lookingAt() || !inBody.group(1).equals(page.ownText(tag))) {
        throw new UnsafeException("its key is made by its body");
      }
      key = Value.of(inBody.group(1), page);
      body = new Span(inBody.end(), body.end());
    }
    if (!binding.prefix().matches("[\\w.-]*")) {
      throw new UnsafeException("the prefix of its fmt:bundle cannot be put before its key");
    }
    return new OldMessage(
        page,
        tag,
        key.prefixed(binding.prefix(), page),
        bundlesOf(binding),
        Argument.nestedIn(tag, "param", Value::of),
        body,
        OldMessage.Escaping.NONE,
        null);
  }

  private static JstlBindings.Binding onlyOne(Set<JstlBindings.Binding> bindings, Tag tag)
      throws UnsafeException {
    if (bindings.stream().anyMatch(JstlBindings.Binding::stale)) {
      throw new UnsafeException(
          "the locale changes after its bundle was chosen, and a label would follow that; put the fmt:setLocale first");
    }
    if (bindings.stream().anyMatch(JstlBindings.Binding::isComputed)) {
      throw new UnsafeException(
          tag.has("bundle")
              ? "its bundle attribute is not a variable that a fmt:setBundle has set to a known bundle by then"
              : "the base name or the prefix of its bundle is computed");
    }
    if (bindings.size() > 1) {
      throw new UnsafeException(
          "it may read any of the bundles "
              + bindings.stream()
                  .map(each -> each.baseName().isEmpty() ? "(the default)" : each.baseName())
                  .sorted()
                  .toList());
    }
    return bindings.iterator().next();
  }

  private List<Bundle> bundlesOf(JstlBindings.Binding binding) throws UnsafeException {
    Bundles bundles = webapp.bundles();
    Bundle named = bundles.keyed(Framework.JSTL, binding.baseName());
    if (named != null && !binding.baseName().isEmpty()) {
      return List.of(named);
    }
    if (binding.baseName().isEmpty()
        && bundles.defaults(Framework.JSTL).isEmpty()
        && !bundles.of(Framework.JSTL).isEmpty()) {
      throw new UnsafeException("no page or setting says which bundle it reads");
    }
    return bundles.defaults(Framework.JSTL);
  }

  @Override
  public String format(BundleText text, List<Object> arguments, Locale locale) {
    // Behind JSTL, a Spring message source gives the text as if it had no arguments.
    String source = SpringTags.formatted(text.source(), text.bundle(), List.of(), locale);
    return arguments.isEmpty()
        ? source
        : new MessageFormat(source, locale).format(arguments.toArray());
  }

  @Override
  public String missing(List<Bundle> bundles) {
    boolean fromSpring =
        bundles.stream().anyMatch(bundle -> bundle.framework() == Framework.SPRING);
    return fromSpring && application.webapp().bundles().printsMissingCode()
        ? "{term}"
        : QUESTION_MARKS;
  }

  @Override
  public @Nullable Charset charsetOf(Bundle bundle) {
    return bundle.framework() == Framework.SPRING ? SpringTags.encodingOf(bundle) : null;
  }

  @Override
  public @Nullable String defaultLanguage() {
    Setting fallback = webapp.jstlSetting("fallbackLocale");
    return fallback == null || fallback.value().isBlank()
        ? null
        : fallback.value().replace('_', '-');
  }

  @Override
  public boolean allowsRepairs() {
    return true;
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    new JstlSideEffects(webapp, outcome).removeUnusedBundleTags();
    outcome.converted(Framework.JSTL).forEach(conversion -> noteCharset(conversion, outcome));
    if (!outcome.converted(Framework.JSTL).isEmpty()) {
      new JstlLocales(webapp, outcome).warn();
      bindings
          .lateLocales()
          .forEach((tag, page) -> outcome.note(Note.Kind.DIFFERS, page, tag, LATE_LOCALE));
    }
    for (Page page : webapp.pages().all()) {
      page.tags(Taglib.FMT, "param").stream()
          .filter(param -> param.ancestors().noneMatch(outer -> webapp.frameworkOf(outer) != null))
          .forEach(
              param ->
                  outcome.note(
                      Note.Kind.LEFT, page, param, ": it is in no fmt:message of this file"));
    }
  }

  /**
   * fmt:message may choose the charset of a page that declares none. A label writes references
   * instead, where it can.
   */
  private void noteCharset(Conversion conversion, Outcome outcome) {
    OldMessage message = conversion.message();
    PageSettings page = application.settingsOf(message.page());
    if (!page.declaresCharset()
        && (page.mayBeOutsideMarkup() || application.isInScript(message.page(), message.tag()))
        && conversion.texts().stream().anyMatch(BundleText::isBeyondLatin1)) {
      outcome.note(
          Note.Kind.DIFFERS,
          message,
          "its text has letters beyond ISO-8859-1 and stands outside HTML, and the page declares no charset; declare one, or in a script add escape=\"js\"");
    }
  }
}
