package org.jspi18n.tools.migrate.library;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.BundleTexts;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;

/** Struts 1's {@code bean:message}. */
public final class Struts1Tags implements TagLibrary {
  private static final int ARGUMENTS = 5;

  private final Application application;
  private final Bundles bundles;
  private final Set<String> guessedModules = new TreeSet<>();

  public Struts1Tags(Application application) {
    this.application = application;
    this.bundles = application.webapp().bundles();
  }

  @Override
  public Framework framework() {
    return Framework.STRUTS1;
  }

  @Override
  public Set<String> attributes() {
    return Set.of(
        "key", "bundle", "name", "property", "scope", "arg0", "arg1", "arg2", "arg3", "arg4");
  }

  @Override
  public OldMessage read(Page page, Tag tag) throws UnsafeException {
    if (!tag.children().isEmpty()) {
      throw new UnsafeException("its body holds " + tag.children().get(0).qualifiedName());
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < ARGUMENTS; i++) {
      Attribute argument = tag.attribute("arg" + i);
      if (argument != null) {
        while (arguments.size() < i) {
          arguments.add(new Argument(Argument.Type.STRING, Value.of("null", page), null));
        }
        arguments.add(new Argument(Argument.Type.STRING, Value.of(argument), null));
      }
    }
    Attribute attribute = tag.attribute("key");
    Value key = attribute != null ? Value.of(attribute) : keyInBean(page, tag);
    return new OldMessage(page, tag, key, bundlesOf(page, tag, key), arguments);
  }

  private static Value keyInBean(Page page, Tag tag) throws UnsafeException {
    String name = tag.literal("name");
    String property = tag.has("property") ? tag.literal("property") : "";
    String scope = tag.has("scope") ? tag.literal("scope") : "";
    if (name == null
        || !Expressions.isVariable(name)
        || property == null
        || !(property.isEmpty()
            || Stream.of(property.split("\\.", -1)).allMatch(Expressions::isIdentifier))
        || scope == null
        || !scope.matches("(?i)|page|request|session|application")) {
      throw new UnsafeException("its key is in a bean that EL cannot name as plainly");
    }
    return Value.of(
        "${"
            + (scope.isEmpty() ? "" : scope.toLowerCase(Locale.ROOT) + "Scope.")
            + name
            + (property.isEmpty() ? "" : "." + property)
            + "}",
        page);
  }

  /** Each module may have a bundle of that name, and the request says which module it is in. */
  private List<Bundle> bundlesOf(Page page, Tag tag, Value key) throws UnsafeException {
    String name = tag.has("bundle") ? tag.literal("bundle") : "";
    if (name == null) {
      throw new UnsafeException("its bundle is computed");
    }
    List<Bundle> named = bundles.inStrutsModules(name);
    if (named.isEmpty() && !name.isEmpty()) {
      throw new UnsafeException("no struts-config.xml has the bundle " + name);
    }
    if (named.stream()
            .map(bundle -> bundle.option("factory"))
            .anyMatch(factory -> !factory.matches("|.*\\.PropertyMessageResourcesFactory"))
        || (named.isEmpty() && !bundles.of(Framework.STRUTS1).isEmpty())) {
      throw new UnsafeException("its texts are not known to come from files");
    }
    List<Bundle> holders =
        named.stream().filter(bundle -> application.textsOf(bundle, this).mayHave(key)).toList();
    if (holders.stream().map(Bundle::id).distinct().count() > 1) {
      return List.of(ofOwnModule(page, holders));
    }
    return (holders.isEmpty() ? named : holders).stream().limit(1).toList();
  }

  /** A module's paths start with its prefix, so its pages are usually in a folder of that name. */
  private Bundle ofOwnModule(Page page, List<Bundle> holders) throws UnsafeException {
    Bundle own =
        holders.stream()
            .filter(bundle -> bundle.key().contains("/"))
            .filter(bundle -> page.file().name().startsWith(moduleOf(bundle) + "/"))
            .max(Comparator.comparing(bundle -> moduleOf(bundle).length()))
            .orElseThrow(
                () -> new UnsafeException("its bundle depends on the module of the request"));
    guessedModules.add(moduleOf(own));
    return own;
  }

  private static String moduleOf(Bundle bundle) {
    return bundle.key().substring(bundle.key().indexOf('/'));
  }

  /** It always passes five arguments, and doubles every apostrophe unless it is told not to. */
  @Override
  public String format(BundleText text, List<Object> arguments, Locale locale) {
    String pattern =
        text.bundle().flag("escape", true) ? text.source().replace("'", "''") : text.source();
    return new MessageFormat(pattern, locale).format(Arrays.copyOf(arguments.toArray(), ARGUMENTS));
  }

  @Override
  public @Nullable String missing(List<Bundle> named) {
    return named.stream().allMatch(bundle -> bundle.flag("null", true))
        ? null
        : "???{locale}.{term}???";
  }

  @Override
  public Charset charsetOf(Bundle bundle) {
    return StandardCharsets.ISO_8859_1;
  }

  @Override
  public @Nullable BundleText find(BundleTexts bundle, String key, String language) {
    BundleText text = bundle.find(key, language);
    return text == null && bundle.leansOnEnglish() ? bundle.find(key, "en") : text;
  }

  /** It falls back to the JVM's language, which is taken to be English where it must be. */
  @Override
  public @Nullable String defaultLanguage() {
    return bundles.of(Framework.STRUTS1).stream()
            .anyMatch(bundle -> application.textsOf(bundle, this).leansOnEnglish())
        ? "en"
        : null;
  }

  @Override
  public void finish(Outcome outcome) {
    outcome.warnOfJvmLocale(Framework.STRUTS1);
    guessedModules.forEach(
        module ->
            outcome.warn(
                "The pages in the folder "
                    + module
                    + " are taken to be served by the Struts module of that name, and now always read its bundles."));
  }
}
