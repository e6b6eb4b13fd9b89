package org.jspi18n.spring;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Catalog;
import org.jspi18n.internal.api.ApiAccess;
import org.jspi18n.internal.framework.Frameworks;
import org.jspi18n.internal.framework.MessageSourceDictionary;
import org.jspi18n.internal.framework.SpringMvc;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Negotiator;
import org.jspi18n.internal.support.Lists;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.support.AbstractMessageSource;

/**
 * Gives Spring the texts of a {@link Catalog}, for {@code spring:message}, form errors and Bean
 * Validation. It escapes nothing.
 *
 * <pre>{@code
 * <bean id="messageSource" class="org.jspi18n.spring.CatalogMessageSource"/>
 * }</pre>
 *
 * <p>Arguments fill {@code {0}} and up, and the first number among them chooses the plural. A map
 * that is the only argument gives named variables. Without arguments, a text that needs some is
 * returned as it was written, because JSTL and Bean Validation fill it in themselves.
 */
public final class CatalogMessageSource extends AbstractMessageSource
    implements ApplicationContextAware {
  private volatile @Nullable Catalog catalog;
  private @Nullable ApplicationContext context;

  /**
   * Reads the dictionaries behind the webapp's tags. They are looked for at first use, since Spring
   * Boot makes this bean before it has a ServletContext.
   */
  public CatalogMessageSource() {}

  /** Reads the dictionaries of a catalog. */
  public CatalogMessageSource(Catalog catalog) {
    this.catalog = Objects.requireNonNull(catalog, "catalog");
  }

  @Override
  public void setApplicationContext(ApplicationContext context) {
    this.context = context;
  }

  @Override
  protected @Nullable String getMessageInternal(
      @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
    Engine engine = engine();
    // If i18n.messageSource names this bean, a label may be the caller. It searches the catalog
    // itself, so only the parent source has anything to add.
    boolean askedByCatalog =
        !engine.settings().messageSource().isEmpty() && MessageSourceDictionary.isAsking();
    if (code == null || askedByCatalog) {
      return super.getMessageInternal(code, args, locale);
    }
    MessageResolver resolver = resolver(engine.snapshot().negotiator(), locale);
    Object[] resolved = resolveArguments(args, locale != null ? locale : resolver.locale());
    String message = Messages.find(resolver, code, resolved);
    return message != null ? message : super.getMessageInternal(code, resolved, locale);
  }

  /** Null: the catalog's texts are no MessageFormats, and have been looked for by now. */
  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    return null;
  }

  private Engine engine() {
    Catalog known = catalog;
    if (known == null) {
      known = WebappCatalog.of(context);
      catalog = known;
    }
    return ApiAccess.INSTANCE.engine(known);
  }

  /** The language that labels would be in. */
  private static MessageResolver resolver(Negotiator negotiator, @Nullable Locale locale) {
    SpringMvc spring = Frameworks.LINKED.springMvc();
    String header = locale != null && spring != null ? spring.headerBehind(locale) : null;
    Language wish = header == null ? Language.from(locale) : null;
    MessageResolver followed = negotiator.follow(Language.from(locale));
    MessageResolver served =
        followed != null || wish == null
            ? followed
            : negotiator.serve(wish, UnaryOperator.identity());
    MessageResolver resolver =
        served != null ? served : negotiator.negotiate(header != null ? header : "").resolver();
    // Spring formats in the locale that it is given, whichever language has the text.
    Language formats = "".equals(header) ? null : Language.from(locale);
    return formats == null
        ? resolver
        : negotiator.formattedAs(
            negotiator.withBundleFormats(resolver, Lists.of(formats), null), wish);
  }
}
