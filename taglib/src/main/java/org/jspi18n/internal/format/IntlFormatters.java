package org.jspi18n.internal.format;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/**
 * Makes the formatters of i18next, such as {@code number(minimumFractionDigits: 2)}. Their options
 * are those of JavaScript's Intl, which is built on ICU too.
 */
final class IntlFormatters {
  private final ULocale locale;
  private final String name;

  /** One without a name, as in {@code currency(EUR)}, is under the empty key. */
  private final Map<String, String> options = new HashMap<>();

  IntlFormatters(ULocale locale, String call) {
    this.locale = locale;
    String[] parts = call.split("[()]", 3);
    this.name = Strings.strip(parts[0]).toLowerCase(Locale.ROOT);
    for (String option : parts.length > 1 ? parts[1].split(";", -1) : new String[0]) {
      int colon = option.indexOf(':');
      options.putIfAbsent(
          Strings.strip(option.substring(0, Math.max(0, colon))),
          Strings.strip(option.substring(colon + 1)).replace("'", ""));
    }
  }

  ValueFormatter create() {
    return switch (name) {
      case "number" -> numbers(option("style", "decimal"));
      case "currency" -> numbers("currency");
      case "datetime" -> dates();
      case "relativetime" -> relativeTimes();
      case "list" -> lists();
      default -> throw new IllegalArgumentException("there is no format " + Warnings.quote(name));
    };
  }

  private String option(String key, String otherwise) {
    return options.getOrDefault(key, otherwise);
  }

  /** What a table such as {@code short=E, long=EEEE} has for an option's value; empty for none. */
  private String choose(String key, String table) {
    String value = options.get(key);
    if (value == null) {
      return "";
    }
    return Stream.of(table.split(", ", -1))
        .filter(row -> row.startsWith(value + "="))
        .map(row -> row.substring(value.length() + 1))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(key + " cannot be " + Warnings.quote(value)));
  }

  private int digits(String key, int otherwise) {
    String value = option(key, String.valueOf(otherwise));
    if (!value.matches("\\d{1,2}")) {
      throw new IllegalArgumentException(key + " cannot be " + Warnings.quote(value));
    }
    return Integer.parseInt(value);
  }

  private ValueFormatter numbers(String style) {
    String currency = option("currency", option("", "")).toUpperCase(Locale.ROOT);
    boolean money = style.equals("currency");
    if (money && !currency.matches("[A-Z]{3}")) {
      throw new IllegalArgumentException(
          "currency takes a code such as EUR, not " + Warnings.quote(currency));
    }
    String unit =
        switch (style) {
          case "currency" ->
              "currency/"
                  + currency
                  + " "
                  + choose(
                      "currencyDisplay",
                      "symbol=, narrowSymbol=unit-width-narrow, code=unit-width-iso-code, name=unit-width-full-name");
          case "unit" ->
              "unit/"
                  + option("unit", "")
                  + " "
                  + choose(
                      "unitDisplay", "short=, narrow=unit-width-narrow, long=unit-width-full-name");
          default -> choose("style", "decimal=, percent=percent scale/100");
        };
    int usual = money ? Currency.getInstance(currency).getDefaultFractionDigits() : 0;
    String sign =
        choose(
            "signDisplay",
            "auto=, always=sign-always, never=sign-never, exceptZero=sign-except-zero, negative=sign-negative");
    boolean compact = option("notation", "").equals("compact");
    String skeleton =
        String.join(
            " ",
            unit,
            precision(usual, money || style.equals("percent") ? usual : 3, compact),
            "rounding-mode-"
                + (options.containsKey("roundingMode")
                    ? choose(
                        "roundingMode",
                        "ceil=ceiling, floor=floor, expand=up, trunc=down, halfExpand=half-up, halfTrunc=half-down, halfEven=half-even")
                    : "half-up"),
            "integer-width/+" + Strings.repeat("0", digits("minimumIntegerDigits", 1)),
            choose(
                "notation",
                "standard=, scientific=scientific, engineering=engineering, compact=compact-"
                    + option("compactDisplay", "short")),
            choose(
                "useGrouping",
                "auto=, true=group-on-aligned, always=group-on-aligned, min2=group-min2, false=group-off"),
            sign.isEmpty()
                ? choose("currencySign", "standard=, accounting=sign-accounting")
                : sign);
    return new IcuFormatters(locale)
        .create("number", "::" + Strings.strip(skeleton.replaceAll(" +", " ")));
  }

  private String precision(int usualMinimum, int usualMaximum, boolean compact) {
    String whole = choose("trailingZeroDisplay", "auto=, stripIfInteger=/w");
    if (options.containsKey("minimumSignificantDigits")
        || options.containsKey("maximumSignificantDigits")) {
      int minimum = digits("minimumSignificantDigits", 1);
      return Strings.repeat("@", minimum)
          + Strings.repeat("#", digits("maximumSignificantDigits", 21) - minimum)
          + whole;
    }
    if (compact
        && !options.containsKey("minimumFractionDigits")
        && !options.containsKey("maximumFractionDigits")) {
      return "";
    }
    int minimum =
        digits(
            "minimumFractionDigits",
            Math.min(usualMinimum, digits("maximumFractionDigits", usualMinimum)));
    int maximum = digits("maximumFractionDigits", Math.max(usualMaximum, minimum));
    return "." + Strings.repeat("0", minimum) + Strings.repeat("#", maximum - minimum) + whole;
  }

  private ValueFormatter dates() {
    ValueFormatter dates = new IcuFormatters(locale).create("datetime", datePattern());
    ZoneId fixed = zone();
    return (value, pageZone) -> {
      Moment moment = fixed == null ? null : Moment.of(value, () -> fixed);
      String text =
          moment == null
              ? dates.format(value, pageZone)
              : dates.format(moment.millis(), () -> fixed);
      // Browsers print an ordinary space before AM and PM.
      return text == null ? null : text.replace('\u202f', ' ');
    };
  }

  private @Nullable ZoneId zone() {
    try {
      return options.containsKey("timeZone") ? ZoneId.of(option("timeZone", "")) : null;
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException(unknown.getMessage(), unknown);
    }
  }

  private String datePattern() {
    String clock = option("hourCycle", choose("hour12", "true=h12, false=h23"));
    if (options.containsKey("dateStyle") || options.containsKey("timeStyle")) {
      return ((SimpleDateFormat)
              DateFormat.getDateTimeInstance(
                  length("dateStyle"),
                  length("timeStyle"),
                  clock.isEmpty() ? locale : locale.setKeywordValue("hours", clock)))
          .toPattern();
    }
    char hour = clock.isEmpty() ? 'j' : clock.startsWith("h1") ? 'h' : 'H';
    String fields =
        choose("weekday", "narrow=EEEEE, short=E, long=EEEE")
            + number("year", 'y')
            + choose("month", "numeric=M, 2-digit=MM, short=MMM, long=MMMM, narrow=MMMMM")
            + number("day", 'd')
            + number("hour", hour)
            + number("minute", 'm')
            + number("second", 's');
    String skeleton =
        (fields.isEmpty() ? "yMd" : fields)
            + choose("era", "narrow=GGGGG, short=G, long=GGGG")
            + choose(
                "timeZoneName",
                "short=z, long=zzzz, shortOffset=O, longOffset=OOOO, shortGeneric=v, longGeneric=vvvv");
    return DateTimePatternGenerator.getInstance(locale)
        .getBestPattern(skeleton, DateTimePatternGenerator.MATCH_HOUR_FIELD_LENGTH);
  }

  private String number(String field, char letter) {
    return choose(field, "numeric=" + letter + ", 2-digit=" + letter + letter);
  }

  private int length(String key) {
    return switch (option(key, "none")) {
      case "full" -> DateFormat.FULL;
      case "long" -> DateFormat.LONG;
      case "medium" -> DateFormat.MEDIUM;
      case "short" -> DateFormat.SHORT;
      case "none" -> DateFormat.NONE;
      default -> throw new IllegalArgumentException(key + " takes full, long, medium or short");
    };
  }

  private ValueFormatter relativeTimes() {
    String range = option("range", option("", "day")).replaceFirst("s$", "");
    RelativeDateTimeUnit unit = Options.choose("range", range, RelativeDateTimeUnit.values());
    RelativeDateTimeFormatter.Style width =
        Options.choose("style", option("style", "long"), RelativeDateTimeFormatter.Style.values());
    RelativeDateTimeFormatter formatter =
        RelativeDateTimeFormatter.getInstance(
            locale, null, width, DisplayContext.CAPITALIZATION_NONE);
    boolean inWords = option("numeric", "").equals("auto");
    return ValueFormatter.ofNumbers(
        number ->
            inWords
                ? formatter.format(number.doubleValue(), unit)
                : formatter.formatNumeric(number.doubleValue(), unit));
  }

  private ValueFormatter lists() {
    String type = choose("type", "conjunction=and, disjunction=or, unit=units");
    String width = choose("style", "long=wide, short=short, narrow=narrow");
    ListFormatter formatter =
        ListFormatter.getInstance(
            locale,
            Options.choose("type", type.isEmpty() ? "and" : type, ListFormatter.Type.values()),
            Options.choose(
                "style", width.isEmpty() ? "wide" : width, ListFormatter.Width.values()));
    return (value, zone) -> value instanceof List<?> items ? formatter.format(items) : null;
  }
}
