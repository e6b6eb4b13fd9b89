package org.jspi18n.internal.framework;

import jakarta.servlet.ServletContext;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntrySource;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.locale.AdmittedLocales;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;
import org.springframework.context.MessageSource;

/**
 * The dictionary that {@code i18n.messageSource} names. It is asked at each use, so that the bean's
 * own caching and reloading decide when a changed text shows.
 */
public final class MessageSourceDictionary implements DictionarySource {
  /** No source has texts in "no language", so what it answers for that is its fallback. */
  private static final Locale NO_LANGUAGE = Locale.forLanguageTag("zxx");

  /** A set, since a ThreadLocal would outlive the webapp. */
  private static final Set<Thread> ASKING = ConcurrentHashMap.newKeySet();

  private final Settings settings;
  private final MessageSourceBean bean;
  private final Origin origin;
  private final Warnings warnings = new Warnings(Settings.MESSAGE_SOURCE);
  private final AtomicLong revision = new AtomicLong();
  private final BoundedCache<String, EntryTree> entriesByText = new BoundedCache<>(32_768);

  public MessageSourceDictionary(Settings settings, ServletContext context) {
    this.settings = settings;
    this.bean = new MessageSourceBean(settings.messageSource(), context, warnings);
    this.origin = new Origin("the bean " + settings.messageSource(), Syntax.BUNDLE, Markup.HTML);
  }

  /** Whether this thread is inside a call from here to the bean, which may be the library's own. */
  public static boolean isAsking() {
    return ASKING.contains(Thread.currentThread());
  }

  @Override
  public String id() {
    return settings.messageSource();
  }

  @Override
  public String version() {
    return "";
  }

  @Override
  public Set<Language> languages() {
    return Sets.of();
  }

  /** The source remembers each locale that it is asked for, so a made-up one is not passed on. */
  @Override
  public @Nullable EntrySource layer(Language language) {
    if (language.equals(Language.WORLD)) {
      return new Layer(NO_LANGUAGE);
    }
    boolean real =
        settings.supported().contains(language)
            || language.equals(AdmittedLocales.nearest(language));
    return real ? new Layer(language.toLocale()) : null;
  }

  @Override
  public long revision() {
    return revision.incrementAndGet();
  }

  /**
   * Null if the source only answers with its fallback text. That is found under {@code world}, so
   * that the other languages of the chain are tried before it.
   */
  private @Nullable String ask(String term, Locale locale) {
    MessageSource source = bean.find();
    String text = source == null ? null : MessagePatterns.find(source, term, locale);
    if (source == null || text == null || locale.equals(NO_LANGUAGE)) {
      return text;
    }
    return text.equals(MessagePatterns.find(source, term, NO_LANGUAGE)) ? null : text;
  }

  private EntryTree entryOf(String text) {
    return Objects.requireNonNull(ObjectReader.entry(text, origin));
  }

  private final class Layer implements EntrySource {
    private final Locale locale;

    Layer(Locale locale) {
      this.locale = locale;
    }

    @Override
    public @Nullable EntryTree find(String term) {
      if (!ASKING.add(Thread.currentThread())) {
        return null;
      }
      try {
        String text = ask(term, locale);
        return text == null ? null : entriesByText.get(text, MessageSourceDictionary.this::entryOf);
      } catch (RuntimeException | LinkageError failure) {
        warnings.warn(
            origin.name() + " threw " + failure.getClass().getName(),
            () -> " for " + Warnings.quote(term) + ": " + Warnings.quote(failure.getMessage()));
        return null;
      } finally {
        ASKING.remove(Thread.currentThread());
      }
    }

    @Override
    public Set<String> terms() {
      return Sets.of();
    }
  }
}
