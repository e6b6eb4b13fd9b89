package org.jspi18n.tools.migrate.library;

import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;

/**
 * Struts 2's {@code s:text}. A plain name in OGNL becomes the same name in EL, since Struts'
 * request looks an unknown attribute up in the value stack.
 */
public final class Struts2Tags implements TagLibrary {
  private static final Pattern OGNL = Pattern.compile("%\\{([^{}]*+)}");
  private static final Pattern IN_SCOPE =
      Pattern.compile("#(request|session|application|attr)\\.(\\w++)");
  private static final Pattern STRING = Pattern.compile("'([^'\\\\$#]{2,}+)'|\"([^\"\\\\$#]*+)\"");

  private final Application application;
  private final Bundles bundles;

  /** Those beside actions and packages, which are asked first while such an action runs. */
  private final List<Bundle> ofActions;

  public Struts2Tags(Application application) {
    this.application = application;
    this.bundles = application.webapp().bundles();
    this.ofActions =
        bundles.of(Framework.STRUTS2).stream()
            .filter(bundle -> !bundle.key().isEmpty() && bundle.place().line() == 0)
            .toList();
  }

  @Override
  public Framework framework() {
    return Framework.STRUTS2;
  }

  @Override
  public Set<String> attributes() {
    return Set.of("name", "escapeHtml", "escapeJavaScript", "searchValueStack", "var");
  }

  @Override
  public OldMessage read(Page page, Tag tag) throws UnsafeException {
    String name = tag.literal("name");
    if (name == null || name.contains("[")) {
      throw new UnsafeException("its name is neither a key nor OGNL");
    }
    if (tag.has("var")) {
      throw new UnsafeException("it stores its text in the value stack, where a label cannot");
    }
    if (TagLibrary.flag(tag, "searchValueStack")) {
      throw new UnsafeException("it searches the value stack");
    }
    Value key = keyOf(name, page);
    return new OldMessage(
        page,
        tag,
        key,
        bundlesOf(page, tag, key),
        Argument.nestedIn(tag, "param", value -> argumentOf(value, page)),
        tag.body(),
        new OldMessage.Escaping(
            TagLibrary.flag(tag, "escapeHtml"), TagLibrary.flag(tag, "escapeJavaScript")),
        null);
  }

  private Value keyOf(String name, Page page) throws UnsafeException {
    StringBuilder key = new StringBuilder();
    Matcher ognl = OGNL.matcher(name);
    while (ognl.find()) {
      ognl.appendReplacement(key, Matcher.quoteReplacement(toEl(ognl.group(1).strip(), page)));
    }
    if (ognl.appendTail(key).indexOf("%{") >= 0) {
      throw beyondPlainName(name);
    }
    return Value.of(key.toString(), page);
  }

  private Value argumentOf(Attribute value, Page page) throws UnsafeException {
    Matcher wrapped = OGNL.matcher(value.value());
    return Value.of(
        toEl((wrapped.matches() ? wrapped.group(1) : value.value()).strip(), page), page);
  }

  private String toEl(String ognl, Page page) throws UnsafeException {
    Matcher string = STRING.matcher(ognl);
    if (string.matches()) {
      return ognl.substring(1, ognl.length() - 1);
    }
    if (ognl.matches("0|[1-9]\\d{0,8}")) {
      return "${" + ognl + "}";
    }
    Matcher inScope = IN_SCOPE.matcher(ognl);
    if (inScope.matches() && Expressions.isVariable(inScope.group(2))) {
      return "${"
          + (inScope.group(1).equals("attr") ? "" : inScope.group(1) + "Scope.")
          + inScope.group(2)
          + "}";
    }
    String name = ognl.replaceFirst("^#", "");
    if (!Expressions.isVariable(name)
        || name.matches("top|this|root|action|request|session|application|parameters|attr|i18n")) {
      throw beyondPlainName(ognl);
    }
    if (application.variablesOf(page).isSetOutsideStruts(name)
        || bundles.of(Framework.STRUTS2).stream()
            .anyMatch(
                bundle -> bundle.flag("struts.disableRequestAttributeValueStackLookup", false))) {
      throw new UnsafeException("in EL, " + name + " would not be the one in the value stack");
    }
    return "${" + name + "}";
  }

  private static UnsafeException beyondPlainName(String ognl) {
    return new UnsafeException(ognl + " is OGNL beyond a plain name");
  }

  private List<Bundle> bundlesOf(Page page, Tag tag, Value key) throws UnsafeException {
    List<Bundle> asked = new ArrayList<>();
    Tag i18n = tag.enclosing(Taglib.STRUTS2, "i18n");
    if (i18n != null) {
      String name = i18n.literal("name");
      Bundle named = name == null ? null : bundles.keyed(Framework.STRUTS2, name);
      if (named == null) {
        throw new UnsafeException("the name of its " + i18n.qualifiedName() + " is computed");
      }
      asked.add(named);
    } else if (application.webapp().pages().includes().leadingTo(page).stream()
        .anyMatch(by -> by.tag().enclosing(Taglib.STRUTS2, "i18n") != null)) {
      throw new UnsafeException("its file may be included inside an s:i18n");
    } else {
      for (Bundle bundle : ofActions) {
        if (application.textsOf(bundle, this).mayHave(key)) {
          return onlyHolder(bundle, key);
        }
      }
    }
    asked.addAll(bundles.defaults(Framework.STRUTS2));
    return asked;
  }

  /** An action's bundle is sure to be the one that is meant only if no other has the key. */
  private List<Bundle> onlyHolder(Bundle ofAction, Value key) throws UnsafeException {
    if (key.isComputed()
        || Stream.concat(ofActions.stream(), bundles.defaults(Framework.STRUTS2).stream())
            .anyMatch(
                other ->
                    !other.id().equals(ofAction.id())
                        && application.textsOf(other, this).mayHave(key))) {
      throw new UnsafeException(
          "whether it reads " + ofAction.baseName() + " depends on the action");
    }
    return List.of(ofAction);
  }

  /** Every text is a MessageFormat, with or without arguments. */
  @Override
  public String format(BundleText text, List<Object> arguments, Locale locale)
      throws UnsafeException {
    if (text.source().contains("${") || text.source().contains("%{")) {
      throw new UnsafeException("the text at " + text.place() + " holds OGNL");
    }
    return new MessageFormat(text.source(), locale).format(arguments.toArray());
  }

  @Override
  public String missing(List<Bundle> asked) {
    return "{term}";
  }

  @Override
  public void finish(Outcome outcome) {
    outcome.warnOfJvmLocale(Framework.STRUTS2);
    if (outcome.converted(Framework.STRUTS2).stream()
        .anyMatch(
            conversion ->
                ofActions.containsAll(conversion.message().bundles()) && !ofActions.isEmpty())) {
      outcome.warn(
          "A key that only an action's or a package's bundle has was missing under other actions. A label finds it under all.");
    }
  }
}
