package org.jspi18n.tools.migrate;

import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.load.DictionaryLoader;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.DictionaryList;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.ParamBody;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.internal.template.Template;
import org.jspi18n.tools.webapp.Webapp;

/** The application's own texts, to try a label against what fmt:message would print. */
final class BundleTexts {
  private static final Pattern APOSTROPHES = Pattern.compile("''|'[{}]'|'");
  private static final Pattern QUOTED_STRETCH = Pattern.compile("'\\{\\D[^']*'");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d");

  private final Map<String, LoadedDictionary> bundles = new HashMap<>();
  private final Snapshot printer =
      new Engine(Settings.parse(Map.of(Settings.MISSING, "")::get), List.of()).snapshot();
  private final boolean hasOtherDictionaries;

  BundleTexts(Webapp webapp, Set<String> baseNames) {
    DictionaryLoader.read(webapp.bundles(baseNames))
        .dictionaries()
        .forEach(bundle -> bundles.put(bundle.id(), bundle));
    hasOtherDictionaries =
        DictionaryLoader.read(webapp.locations()).dictionaries().stream()
            .anyMatch(each -> !baseNames.contains(each.id()));
  }

  /** Whether labels outside a scope would see dictionaries that are not JSTL's bundles. */
  boolean hasOtherDictionaries() {
    return hasOtherDictionaries;
  }

  boolean has(String baseName) {
    return bundles.containsKey(baseName);
  }

  /** The key's text in each language; null if the bundle was not found or the key is computed. */
  @Nullable List<Template> of(Binding binding, @Nullable String key) {
    LoadedDictionary bundle = bundles.get(binding.baseName());
    if (bundle == null || key == null) {
      return null;
    }
    return bundle.layers().values().stream()
        .map(layer -> layer.entries().get(binding.prefix() + key))
        .filter(Objects::nonNull)
        .flatMap(entry -> entry.texts().stream())
        .toList();
  }

  /**
   * Refuses a text that a label prints differently, but for the lone apostrophes that it repairs.
   */
  void compare(Template text, List<Param> params) throws Unsafe {
    String source = text.source();
    if (!source.contains("{") && !source.contains("''")) {
      return;
    }
    String place = text.place().replaceFirst("^classpath:", "");
    if (!params.isEmpty() && QUOTED_STRETCH.matcher(source.replaceAll("''|'[{}]'", "")).find()) {
      throw new Unsafe(
          "the text at "
              + place
              + " quotes more than one brace, and a label would print those apostrophes");
    }
    Map<String, Object> label = new HashMap<>();
    Object[] arguments = new Object[params.size()];
    for (int i = 0; i < arguments.length; i++) {
      boolean typed = source.matches("(?s).*\\{" + i + ",.*");
      arguments[i] = typed ? (Object) 86_400_002L : "argument" + i;
      label.put(
          String.valueOf(i),
          typed || !params.get(i).isBody()
              ? arguments[i]
              : new ParamBody(List.of(Html.of("argument" + i))));
    }
    String before = formatted(source, arguments);
    if (before != null && text.compiled().problem() == null && !before.equals(print(text, label))) {
      throw new Unsafe(
          PLACEHOLDER.matcher(source).find() || params.isEmpty()
              ? "a label reads the text at "
                  + place
                  + " differently: as a variable, or as a value inside a tag"
              : "it has params, but the text at "
                  + place
                  + " has no placeholder, so a label would not unquote it");
    }
  }

  /** Null if fmt:message would fail the page. */
  private static @Nullable String formatted(String source, Object[] arguments) {
    if (arguments.length == 0) {
      return source;
    }
    String repaired =
        APOSTROPHES
            .matcher(source)
            .replaceAll(quote -> quote.group().length() == 1 ? "''" : quote.group());
    try {
      return new MessageFormat(repaired, Locale.ENGLISH).format(arguments);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  private String print(Template text, Map<String, Object> label) {
    EntryMap terms = new EntryMap(Map.of("text", new Entry.Single(text)));
    DictionaryList shelf =
        new DictionaryList(
            List.of(new LoadedDictionary("", "", Map.of(Language.ENGLISH, terms), false)),
            DictionaryList.Kind.TRANSIENT);
    return printer
        .resolver(printer.resolver(Language.ENGLISH, Language.ENGLISH).key().using(shelf))
        .print("text", Arguments.of(label), RenderOptions.HTML);
  }
}
