package org.jspi18n.internal.format;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.AdmittedLocales;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Strings;

/** The formatters of one locale, each made once. */
public final class Formats {
  private static final Set<String> MOMENTS = Sets.of("date", "time", "datetime");
  private static final BoundedCache<ULocale, Formats> BY_LOCALE = new BoundedCache<>(2048);

  private final BoundedCache<Format, ValueFormatter> formatters = new BoundedCache<>(256);
  private final Function<Format, ValueFormatter> factory;

  private Formats(ULocale locale) {
    factory =
        format ->
            format.jdk()
                ? new JdkFormatters(locale.toLocale()).create(format.type(), format.style())
                : new IcuFormatters(locale).create(format.type(), Strings.strip(format.style()));
  }

  private Formats(Formats icu, Formats jdk) {
    factory = format -> (format.jdk() ? jdk : icu).formatter(format);
  }

  /** These formats, but another language's for the arguments of a bundle's text. */
  public Formats withBundlesIn(Language language) {
    Formats jdk = of(language);
    return jdk == this ? this : new Formats(this, jdk);
  }

  public static Formats of(Language language) {
    return BY_LOCALE.get(AdmittedLocales.forFormats(language), Formats::new);
  }

  /** The formatted value, or null if the format cannot show it. */
  public @Nullable String format(Format format, Object value, Supplier<ZoneId> pageZone) {
    // A date has no time to show, and a time no date.
    String half = value instanceof LocalDate ? "date" : value instanceof LocalTime ? "time" : "";
    if (!half.isEmpty()
        && MOMENTS.contains(format.type())
        && !format.type().equals(half)
        && !format.style().contains(Format.SKELETON)) {
      return format.type().equals("datetime")
          ? format(new Format(half, format.style(), format.jdk()), value, pageZone)
          : null;
    }
    try {
      return formatter(format).format(value, pageZone);
    } catch (RuntimeException | AssertionError outOfRange) {
      // ICU throws many kinds, and the value may be a visitor's.
      return null;
    }
  }

  /** A number as a format prints it; null if that shows no digits, or cannot take it. */
  @Nullable FormattedNumber digits(Format format, Number number) {
    try {
      return formatter(format).digits(number);
    } catch (RuntimeException | AssertionError outOfRange) {
      return null;
    }
  }

  ValueFormatter formatter(Format format) {
    return formatters.get(format, factory);
  }
}
