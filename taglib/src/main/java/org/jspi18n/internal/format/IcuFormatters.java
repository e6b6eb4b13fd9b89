package org.jspi18n.internal.format;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.ULocale;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Warnings;
import org.owasp.encoder.Encode;

/** Makes the formatters behind {@code ${n, number}} and the arguments of ICU messages. */
final class IcuFormatters {
  /** ICU would work out every digit of {@code scale/1e999999}. */
  private static final Pattern HUGE_EXPONENT = Pattern.compile("\\d\\.?[eE][-+]?0*+\\d{3}");

  private static final Set<String> EVERYDAY =
      Sets.of("", "integer", Format.asInIcuMessage(""), Format.asInIcuMessage("integer"));

  private final ULocale locale;

  IcuFormatters(ULocale locale) {
    this.locale = locale;
  }

  ValueFormatter create(String type, String style) {
    return switch (type) {
      case "" ->
          ValueFormatter.bare(create("number", Format.NUMBER.style()), create("datetime", "short"));
      case "number" -> numbers(number(style), EVERYDAY.contains(style));
      case "integer", "percent" ->
          numbers(
              style.isEmpty() ? number(type) : number(style, type),
              style.isEmpty() && type.equals("integer"));
      case "currency" -> numbers(currency(style), false);
      case "spellout" ->
          ValueFormatter.ofNumbers(new Spellout(locale, RuleBasedNumberFormat.SPELLOUT));
      case "ordinal" ->
          ValueFormatter.ofNumbers(new Spellout(locale, RuleBasedNumberFormat.ORDINAL));
      case "date", "time", "datetime" ->
          ValueFormatter.ofMoments(new IcuDates(type, style, locale));
      case Format.I18NEXT -> new IntlFormatters(locale, style).create();
      case "upper" -> (value, zone) -> UCharacter.toUpperCase(locale, value.toString());
      case "lower" -> (value, zone) -> UCharacter.toLowerCase(locale, value.toString());
      case "url" ->
          (value, zone) ->
              Encode.forUriComponent(
                  value instanceof Number number ? Numbers.plain(number) : value.toString());
      default -> throw new IllegalArgumentException("there is no format " + Warnings.quote(type));
    };
  }

  private static ValueFormatter numbers(LocalizedNumberFormatter formatter, boolean everyday) {
    Function<Number, String> anyNumber = number -> formatter.format(number).toString();
    ValueFormatter text =
        ValueFormatter.ofNumbers(everyday ? GroupedDigits.around(anyNumber) : anyNumber);
    return new ValueFormatter() {
      @Override
      public @Nullable String format(Object value, Supplier<ZoneId> pageZone) {
        return text.format(value, pageZone);
      }

      @Override
      public FormattedNumber digits(Number number) {
        return formatter.format(number);
      }
    };
  }

  private LocalizedNumberFormatter number(String style) {
    if (style.startsWith(Format.SKELETON)) {
      if (HUGE_EXPONENT.matcher(style).find()) {
        throw new IllegalArgumentException(
            "the exponent in " + Warnings.quote(style) + " is too large");
      }
      return NumberFormatter.forSkeleton(style.substring(Format.SKELETON.length())).locale(locale);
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
    if (code.startsWith(Format.SKELETON)) {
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
}
