package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.function.Function;
import org.jspi18n.internal.locale.AcceptLanguage;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;

/**
 * Answers {@code Accept-Language} headers. A few of them make up most requests, so it remembers.
 */
public final class Negotiator {
  private static final int LONGEST_REMEMBERED_HEADER = 128;

  /**
   * What a header comes to.
   *
   * @param accepted its languages, the most wanted first
   * @param resolver all dictionaries in the language that serves it best
   */
  public record Result(List<Language> accepted, MessageResolver resolver) {}

  private final BoundedCache<String, Result> results = new BoundedCache<>(256);
  private final Function<String, Result> negotiation;

  Negotiator(Snapshot snapshot) {
    this.negotiation = header -> negotiate(header, snapshot);
  }

  public Result negotiate(String header) {
    return header.length() <= LONGEST_REMEMBERED_HEADER
        ? results.get(header, negotiation)
        : negotiation.apply(header);
  }

  private static Result negotiate(String header, Snapshot snapshot) {
    List<Language> accepted = Lists.copyOf(AcceptLanguage.parse(header));
    Language match = snapshot.supported().match(accepted);
    Language language = match != null ? match : snapshot.supported().defaultLanguage();
    return new Result(
        accepted,
        snapshot.resolver(language, SupportedLanguages.inVisitorsRegion(language, accepted)));
  }
}
