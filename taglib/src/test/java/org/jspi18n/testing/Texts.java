package org.jspi18n.testing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.internal.template.Syntax;

/** Prints one text through the whole engine, under any syntax and markup. */
public final class Texts {
  private final Map<String, Entry> terms = new LinkedHashMap<>();
  private final Origin origin;
  private Language language = Language.ENGLISH;

  public Texts(Syntax syntax, Markup markup) {
    origin = new Origin("test", syntax, markup);
  }

  public static Texts of(Markup markup) {
    return new Texts(Syntax.DICTIONARY, markup);
  }

  public static Texts bundle() {
    return new Texts(Syntax.BUNDLE, Markup.HTML);
  }

  /** A map of names and values, which may be null. */
  public static Map<String, Object> values(Object... namesAndValues) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return values;
  }

  public Texts in(String tag) {
    language = Language.require("test", tag);
    return this;
  }

  public Texts with(String term, String text) {
    terms.put(term, new Entry.Single(text, origin, 1));
    return this;
  }

  public String html(String text, Object... namesAndValues) {
    return print(text, Arguments.of(values(namesAndValues)), RenderOptions.HTML);
  }

  public String print(String text, Map<?, ?> values, Escape escape) {
    return print(text, Arguments.of(values), RenderOptions.of(escape));
  }

  public String print(String text, Arguments arguments, RenderOptions options) {
    return with("text", text).resolver().print("text", arguments, options);
  }

  public MessageResolver resolver() {
    Engine engine = new Engine(Settings.parse(Map.of(Settings.TIME_ZONE, "UTC")::get), List.of());
    engine.register(new LoadedDictionary("test", "", Map.of(language, new EntryMap(terms)), false));
    return engine.snapshot().resolver(language, language);
  }
}
