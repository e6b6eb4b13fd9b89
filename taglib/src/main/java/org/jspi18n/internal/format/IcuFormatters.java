package org.jspi18n.internal.format;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/** Makes the formatters behind {@code ${n, number}} and the arguments of ICU messages. */
final class IcuFormatters {
  private static final String SKELETON = "::";

  private final ULocale locale;

  IcuFormatters(ULocale locale) {
    this.locale = locale;
  }

  ValueFormatter create(String type, String style) {
    return switch (type) {
      case "" -> ValueFormatter.bare(create("number", ""), create("datetime", "short"));
      case "number" -> numbers(number(style));
      case "integer", "percent" -> numbers(style.isEmpty() ? number(type) : number(style, type));
      case "currency" -> numbers(currency(style));
      case "spellout" -> words(RuleBasedNumberFormat.SPELLOUT);
      case "ordinal" -> words(RuleBasedNumberFormat.ORDINAL);
      case "date", "time", "datetime" -> dates(date(type, style));
      case "upper" -> (value, zone) -> UCharacter.toUpperCase(locale, value.toString());
      case "lower" -> (value, zone) -> UCharacter.toLowerCase(locale, value.toString());
      default -> throw new IllegalArgumentException("there is no format " + Warnings.quote(type));
    };
  }

  private static ValueFormatter numbers(LocalizedNumberFormatter formatter) {
    return ValueFormatter.ofNumbers(number -> formatter.format(number).toString());
  }

  private LocalizedNumberFormatter number(String style) {
    if (style.startsWith(SKELETON)) {
      return NumberFormatter.forSkeleton(style.substring(SKELETON.length())).locale(locale);
    }
    LocalizedNumberFormatter plain = NumberFormatter.withLocale(locale);
    return switch (style.toLowerCase(Locale.ROOT)) {
      case "" -> plain.precision(Precision.maxFraction(3));
      case "integer" -> plain.precision(Precision.integer());
      case "percent" -> asPercent(plain.precision(Precision.integer()));
      case "currency" -> currency("");
      default -> pattern(style);
    };
  }

  private LocalizedNumberFormatter number(String style, String type) {
    return type.equals("percent")
        ? asPercent(number(style))
        : number(style).precision(Precision.integer());
  }

  private static LocalizedNumberFormatter asPercent(LocalizedNumberFormatter formatter) {
    return formatter.unit(NoUnit.PERCENT).scale(Scale.powerOfTen(2));
  }

  private LocalizedNumberFormatter pattern(String pattern) {
    if (pattern.chars().noneMatch(c -> c == '0' || c == '#' || c == '@')) {
      throw new IllegalArgumentException("there is no number style " + Warnings.quote(pattern));
    }
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale)).toNumberFormatter();
  }

  private LocalizedNumberFormatter currency(String code) {
    if (code.startsWith(SKELETON)) {
      return number(code);
    }
    if (!code.matches("([a-zA-Z]{3})?")) {
      throw new IllegalArgumentException(
          "currency takes a code such as EUR, not " + Warnings.quote(code));
    }
    Currency currency =
        code.isEmpty()
            ? Currency.getInstance(ULocale.addLikelySubtags(locale))
            : Currency.getInstance(code);
    return NumberFormatter.withLocale(locale)
        .unit(currency != null ? currency : Currency.getInstance("XXX"));
  }

  private ValueFormatter words(int ruleSet) {
    FormatterPool<RuleBasedNumberFormat> pool =
        new FormatterPool<>(() -> new RuleBasedNumberFormat(locale, ruleSet));
    return ValueFormatter.ofNumbers(number -> pool.use(format -> format.format(number)));
  }

  private DateFormat date(String type, String style) {
    if (style.startsWith(SKELETON)) {
      return DateFormat.getInstanceForSkeleton(
          Strings.strip(style.substring(SKELETON.length())), locale);
    }
    Integer length =
        switch (style.toLowerCase(Locale.ROOT)) {
          case "short" -> DateFormat.SHORT;
          case "", "medium" -> DateFormat.MEDIUM;
          case "long" -> DateFormat.LONG;
          case "full" -> DateFormat.FULL;
          default -> null;
        };
    if (length == null) {
      DateFormat pattern = new SimpleDateFormat(style, locale);
      // ICU reports a letter that means nothing only when it formats.
      pattern.format(0L);
      return pattern;
    }
    return switch (type) {
      case "date" -> DateFormat.getDateInstance(length, locale);
      case "time" -> DateFormat.getTimeInstance(length, locale);
      default -> DateFormat.getDateTimeInstance(length, length, locale);
    };
  }

  private static ValueFormatter dates(DateFormat prototype) {
    if (prototype.getCalendar() instanceof GregorianCalendar calendar) {
      // java.time has no Julian days.
      calendar.setGregorianChange(new Moment(Long.MIN_VALUE, ZoneOffset.UTC).toDate());
    }
    FormatterPool<DateFormat> pool = new FormatterPool<>(prototype::clone);
    BoundedCache<ZoneId, TimeZone> zones = new BoundedCache<>(64);
    return ValueFormatter.ofMoments(
        moment ->
            pool.use(
                format -> {
                  format.setTimeZone(zones.get(moment.zone(), IcuFormatters::zone));
                  return format.format(moment.toDate());
                }));
  }

  private static TimeZone zone(ZoneId zone) {
    return TimeZone.getFrozenTimeZone(java.util.TimeZone.getTimeZone(zone).getID());
  }
}
