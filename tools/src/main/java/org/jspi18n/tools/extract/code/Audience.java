package org.jspi18n.tools.extract.code;

import java.util.regex.Pattern;

/** Whom a string is for, to judge by the name of what it is given to. Each is surer of people. */
public enum Audience {
  /** A log, a query, a key or a selector. */
  PROGRAM,
  UNKNOWN,
  /** Such as a variable called {@code title}. */
  LIKELY_PEOPLE,
  PEOPLE;

  private static final Pattern PROGRAMS_NAME =
      Pattern.compile(
          "(?i)(?:.*(?:sql|hql|query|clause|regexp?|pattern|selector|css|class(?:name|es)?|styles?|font\\w*"
              + "|xpath|charset|encoding|agent|cron|command|cookie|transition|transform|doctype)"
              + "|(?:sql|hql|where|order_?by|log(?!in|on|o?out|off)|debug)\\w*|rel|sandbox|d|events?)(?:_?(?:str\\w*|buf\\w*|builder))?\\d*");
  private static final Pattern PEOPLES_NAME =
      Pattern.compile(
          "(?i).*(?:msg|messages?|errors?|warning|title|labels?|caption|subject|text|tips?|hint|notice"
              + "|status|desc(?:ription)?|reason|content|placeholder|succ(?:ess)?|heading|header_?value|alt|display_?name)\\d*");
  private static final Pattern LOGGER =
      Pattern.compile(
          "(?i)(?:.*\\.)?(?:[_ms]{0,2}log(?:ger|ging|utils?)?|\\w*logger|console)(?:\\(.*\\))?|.*get_?log.*|System\\.\\w+");
  private static final Pattern LOGS =
      Pattern.compile(
          "log(?![a-z]).*|\\w*Log|debug\\w*|trace|getLogger|assert\\w*|check(?:Argument|State|NotNull)|requireNonNull");
  private static final Pattern READS =
      Pattern.compile(
          "equals\\w*|contentEquals|compareTo\\w*|(?:starts|ends)With|contains\\w*|(?:last)?[iI]ndexOf|includes|match(?:es|er)?"
              + "|test|split|compile|RegExp|forName|getBytes|\\w*(?:Statement|Call|Query|Sql|SQL)\\w*|query\\w*|\\w*Criteri\\w+|execute\\w*|exec|eval"
              + "|\\w*(?:Date|Decimal)Format|ofPattern|\\w*Header|setContentType|\\w*Font\\w*|Thread|File\\w*|require"
              + "|\\w+Class|css|animate|getElement\\w+|createElement|\\w+EventListener|closest|parents?|children|siblings|find(?:Forward)?|\\w*Forward|ModelAndView|Locale|Cookie|Boolean|QName|filter|is|not");
  private static final Pattern TAKES_KEY_FIRST =
      Pattern.compile(
          "get\\w*|put\\w*|remove\\w*|(?:set|add)\\w*(?:Attribute|Attr|Property|Parameter|Item)|addObject|replace\\w*|reject\\w*"
              + "|addFieldError|attr|prop|data|on|one|off|(?:un)?bind|live|delegate|trigger");
  private static final Pattern SHOWS =
      Pattern.compile("alert|confirm|prompt|msg|toast|text|html|inner(?:HTML|Text)|textContent");

  /** For a variable, a property, an attribute or a key. */
  public static Audience ofName(String name) {
    if (PROGRAMS_NAME.matcher(name).matches()) {
      return PROGRAM;
    }
    if (name.matches("inner(HTML|Text)|textContent")) {
      return PEOPLE;
    }
    return PEOPLES_NAME.matcher(name).matches() ? LIKELY_PEOPLE : UNKNOWN;
  }

  /**
   * For an argument of a method or a constructor.
   *
   * @param receiver the code before the dot; or empty
   * @param key the first argument, if this is a later one and that is a string; else empty
   */
  static Audience ofArgument(String receiver, String method, boolean first, String key) {
    if (LOGGER.matcher(receiver).matches()
        || LOGS.matcher(method).matches()
        || READS.matcher(method).matches()) {
      return PROGRAM;
    }
    if (TAKES_KEY_FIRST.matcher(method).matches()) {
      return first ? PROGRAM : ofName(key);
    }
    return SHOWS.matcher(method).matches() && first ? PEOPLE : ofName(method);
  }

  /** The same, but no less than likely people unless it is known to be a program. */
  public Audience orLikelyPeople() {
    return this == UNKNOWN ? LIKELY_PEOPLE : this;
  }
}
