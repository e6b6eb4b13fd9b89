package org.jspi18n.tools.migrate.library;

import java.nio.charset.Charset;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** Spring's {@code spring:message}, and the message source behind it. */
public final class SpringTags implements TagLibrary {
  private static final String DEFAULT_ESCAPE = "defaultHtmlEscape";

  private static final Pattern ARGUMENTS_OF_ERROR =
      Pattern.compile("\\.(?:arguments\\b|getArguments\\()");

  private final Application application;
  private final Webapp webapp;
  private final Map<Page, List<Page>> setters = new HashMap<>();

  public SpringTags(Application application) {
    this.application = application;
    this.webapp = application.webapp();
  }

  @Override
  public Framework framework() {
    return Framework.SPRING;
  }

  @Override
  public Set<String> attributes() {
    return Set.of(
        "code",
        "arguments",
        "argumentSeparator",
        "text",
        "var",
        "scope",
        "htmlEscape",
        "javaScriptEscape");
  }

  @Override
  public OldMessage read(Page page, Tag tag) throws UnsafeException {
    Attribute code = tag.attribute("code");
    if (code == null) {
      throw new UnsafeException("it has no code");
    }
    List<Argument> arguments = new ArrayList<>(listed(page, tag));
    arguments.addAll(Argument.nestedIn(tag, "argument", Value::of));
    if (arguments.size() > 1 && arguments.get(0).type() == Argument.Type.LIST) {
      throw new UnsafeException(
          "its arguments attribute may hold any number of values, and more follow");
    }
    boolean html =
        tag.has("htmlEscape") ? TagLibrary.flag(tag, "htmlEscape") : escapesByDefault(page, tag);
    return new OldMessage(
        page,
        tag,
        Value.of(code),
        webapp.bundles().defaults(Framework.SPRING),
        arguments,
        tag.body(),
        new OldMessage.Escaping(html, TagLibrary.flag(tag, "javaScriptEscape")),
        defaultText(page, tag, arguments.size()));
  }

  /** Spring cuts the attribute at each separator, after its EL has run, and trims nothing. */
  private List<Argument> listed(Page page, Tag tag) throws UnsafeException {
    Attribute attribute = tag.attribute("arguments");
    if (attribute == null || attribute.value().isEmpty()) {
      return List.of();
    }
    String separator = tag.has("argumentSeparator") ? tag.literal("argumentSeparator") : ",";
    if (separator == null || separator.isEmpty()) {
      throw new UnsafeException("its argumentSeparator is computed or empty");
    }
    Value all = Value.of(attribute);
    String expression = Objects.requireNonNullElse(all.expression(), "");
    if (expression.startsWith("[")
        && Expressions.find(expression, 1, "]") == expression.length() - 1) {
      return Expressions.items(expression, 1).stream()
          .map(item -> new Argument(Argument.Type.OBJECT, Value.of("${" + item + "}", page), null))
          .toList();
    }
    if (ARGUMENTS_OF_ERROR.matcher(all.text()).find()) {
      throw new UnsafeException(
          all.text()
              + " may hold the field names of a validation error, which only Spring resolves");
    }
    if (application.variablesOf(page).mayHold(all, separator)) {
      throw new UnsafeException(
          all.text()
              + " may hold \""
              + separator
              + "\", where Spring cuts it and a label does not");
    }
    if (all.isScriptlet() || all.expression() != null) {
      return List.of(new Argument(Argument.Type.LIST, all, null));
    }
    return Expressions.split(all.text(), separator).stream()
        .map(piece -> new Argument(Argument.Type.PIECE, Value.of(piece, page), null))
        .toList();
  }

  /**
   * Its {@code text}, with MessageFormat's quoting resolved, which a label's body does not have.
   */
  private @Nullable Value defaultText(Page page, Tag tag, int arguments) throws UnsafeException {
    Attribute text = tag.attribute("text");
    List<Bundle> bundles = webapp.bundles().defaults(Framework.SPRING);
    if (text == null || (arguments == 0 && bundles.stream().noneMatch(SpringTags::alwaysFormats))) {
      return text == null ? null : Value.of(text);
    }
    String literal = text.literal();
    if (literal == null) {
      throw new UnsafeException("its text is computed, and Spring reads that as a MessageFormat");
    }
    try {
      Object[] placeholders = IntStream.range(0, arguments).mapToObj(i -> "{" + i + "}").toArray();
      return Value.of(
          new MessageFormat(literal, Locale.ROOT).format(placeholders).replace("${", "\\${"), page);
    } catch (IllegalArgumentException formatted) {
      throw new UnsafeException("its text has a format, which a label's body cannot have");
    }
  }

  /** By the last spring:htmlEscape above the tag, else by the context parameter. */
  private boolean escapesByDefault(Page page, Tag message) throws UnsafeException {
    boolean escapes = Boolean.parseBoolean(webapp.parameter(DEFAULT_ESCAPE));
    boolean certain = true;
    int position = message.start();
    for (Page other : settersFor(page)) {
      boolean runsFirst =
          other.equals(page) || webapp.pages().above(page, position).contains(other);
      for (Tag tag : other.tags(Taglib.SPRING, "htmlEscape")) {
        if (!other.equals(page) || tag.start() < position) {
          boolean always =
              runsFirst && tag.ancestors().allMatch(outer -> outer.is(Taglib.JSP, "root"));
          boolean value = TagLibrary.flag(tag, DEFAULT_ESCAPE);
          certain = always || (certain && value == escapes);
          escapes = value;
        }
      }
    }
    if (!certain) {
      throw new UnsafeException(
          "whether it escapes depends on a spring:htmlEscape that may not have run");
    }
    return escapes;
  }

  /** The files with a spring:htmlEscape that are compiled with a page, the page itself last. */
  private List<Page> settersFor(Page page) {
    return setters.computeIfAbsent(
        page,
        absent ->
            webapp.pages().relatedTo(page).stream()
                .filter(other -> !other.tags(Taglib.SPRING, "htmlEscape").isEmpty())
                .sorted(Comparator.comparing(page::equals))
                .toList());
  }

  @Override
  public String format(BundleText text, List<Object> arguments, Locale locale) {
    return formatted(text.source(), text.bundle(), arguments, locale);
  }

  static String formatted(String text, Bundle bundle, List<Object> arguments, Locale locale) {
    return arguments.isEmpty() && !alwaysFormats(bundle)
        ? text
        : new MessageFormat(text, locale).format(arguments.toArray());
  }

  private static boolean alwaysFormats(Bundle bundle) {
    return bundle.flag("alwaysUseMessageFormat", false);
  }

  @Override
  public @Nullable String missing(List<Bundle> bundles) {
    return webapp.bundles().printsMissingCode() ? "{term}" : null;
  }

  @Override
  public @Nullable Charset charsetOf(Bundle bundle) {
    return encodingOf(bundle);
  }

  static @Nullable Charset encodingOf(Bundle bundle) {
    String name = bundle.option("defaultEncoding");
    return name.matches("\\w[\\w-]*") && Charset.isSupported(name) ? Charset.forName(name) : null;
  }

  @Override
  public boolean printsBody() {
    return true;
  }

  @Override
  public void finish(Outcome outcome) {
    List<Bundle> bundles = webapp.bundles().defaults(Framework.SPRING);
    if (bundles.stream().anyMatch(bundle -> bundle.flag("fallbackToSystemLocale", true))) {
      outcome.warnOfJvmLocale(Framework.SPRING);
    }
    if (application.readsMessageSource(Framework.SPRING, bundles)
        && webapp.parameter(Settings.SUPPORTED) == null) {
      outcome.warn(
          "A MessageSource cannot tell which languages it has, so <i18n:switcher/> and i18n.languages offer only those that you list in i18n.supported. That list also changes what some visitors get: for a language that is not on it, labels print the default language, though spring:message still asks the MessageSource for that language.");
    }
    if (bundles.stream().allMatch(Bundle::guessed) && webapp.parameter(DEFAULT_ESCAPE) == null) {
      outcome.warn(
          "No Spring configuration was found, so "
              + DEFAULT_ESCAPE
              + " is taken to be false. If it is true, set it in web.xml and run again.");
    }
  }
}
