package org.jspi18n.internal.framework;

import java.lang.reflect.Method;
import java.text.ChoiceFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.util.ReflectionUtils;

/** Gets a text from a MessageSource as it was written, with its arguments still to be filled. */
final class MessagePatterns {
  /** Passed as the default, which wins over {@code useCodeAsDefaultMessage}. */
  private static final String ABSENT = "org.jspi18n.absent";

  private static final Method RESOLVE_CODE = resolveCode();

  private MessagePatterns() {}

  /** Null if the source has no text for the code. */
  static @Nullable String find(MessageSource source, String code, Locale locale) {
    String text = source.getMessage(code, null, ABSENT, locale);
    if (text == null || text.equals(ABSENT) || (text.equals(code) && echoes(source, locale))) {
      return null;
    }
    return text.indexOf('{') < 0 ? text : unformatted(text, source, code, locale);
  }

  /** Whether it answers with the code in spite of a default, as one behind a parent can. */
  private static boolean echoes(MessageSource source, Locale locale) {
    return ABSENT.equals(source.getMessage(ABSENT, null, "", locale));
  }

  /**
   * A source over a database mostly formats even without arguments, and so turns {@code
   * {0,choice,…}} into {@code {0}}. Only its MessageFormat still has the whole pattern.
   */
  private static String unformatted(String text, MessageSource source, String code, Locale locale) {
    MessageFormat format = formatOf(source, code, locale);
    if (format == null) {
      return text;
    }
    // Spring shares it between threads under this lock.
    synchronized (format) {
      return text.equals(format.format(new Object[0])) ? patternOf(format) : text;
    }
  }

  /** From Java 23 on, toPattern quotes the braces inside a choice, so each choice gives its own. */
  private static String patternOf(MessageFormat format) {
    MessageFormat marked = (MessageFormat) format.clone();
    Format[] formats = format.getFormats();
    Map<String, String> choices = new HashMap<>();
    for (int i = 0; i < formats.length; i++) {
      if (formats[i] instanceof ChoiceFormat choice) {
        ChoiceFormat mark = new ChoiceFormat("0#\ufdd0" + i + "\ufdd1");
        marked.setFormat(i, mark);
        choices.put(mark.toPattern(), choice.toPattern());
      }
    }
    String pattern = marked.toPattern();
    for (Map.Entry<String, String> choice : choices.entrySet()) {
      pattern = pattern.replace(choice.getKey(), choice.getValue());
    }
    return pattern;
  }

  private static @Nullable MessageFormat formatOf(
      @Nullable MessageSource source, String code, Locale locale) {
    try {
      if (source instanceof AbstractMessageSource
          && ReflectionUtils.invokeMethod(RESOLVE_CODE, source, code, locale)
              instanceof MessageFormat format) {
        return format;
      }
    } catch (IllegalArgumentException noMessageFormat) {
      return null;
    }
    return source instanceof HierarchicalMessageSource child
        ? formatOf(child.getParentMessageSource(), code, locale)
        : null;
  }

  private static Method resolveCode() {
    Method method =
        Objects.requireNonNull(
            ReflectionUtils.findMethod(
                AbstractMessageSource.class, "resolveCode", String.class, Locale.class));
    ReflectionUtils.makeAccessible(method);
    return method;
  }
}
