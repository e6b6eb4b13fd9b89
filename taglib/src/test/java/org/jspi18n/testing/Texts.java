package org.jspi18n.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspi18n.dictionary.Entry;
import org.jspi18n.dictionary.FixedSource;
import org.jspi18n.dictionary.Terms;
import org.jspi18n.engine.Engine;
import org.jspi18n.engine.Label;
import org.jspi18n.engine.Phrasebook;
import org.jspi18n.engine.Settings;
import org.jspi18n.language.Language;
import org.jspi18n.message.Markup;
import org.jspi18n.message.Origin;
import org.jspi18n.message.Syntax;
import org.jspi18n.message.Text;
import org.jspi18n.output.Escape;

/** Prints one text through the whole engine, under any syntax and markup. */
public final class Texts {
  private final Terms terms = new Terms();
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
    terms.put(term, new Entry.Single(new Text(text, origin, 1)));
    return this;
  }

  public String html(String text, Object... namesAndValues) {
    return print(text, Label.of(values(namesAndValues), Escape.HTML));
  }

  public String print(String text, Label label) {
    return with("text", text).phrasebook().print("text", label);
  }

  public Phrasebook phrasebook() {
    Engine engine = new Engine(Settings.parse(Map.of(Settings.TIME_ZONE, "UTC")::get), List.of());
    engine.register(new FixedSource("test", "", Map.of(language, terms), false));
    return engine.edition().phrasebook(language, language);
  }
}
