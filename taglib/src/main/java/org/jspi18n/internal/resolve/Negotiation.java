package org.jspi18n.internal.resolve;

import java.util.List;
import org.jspi18n.internal.locale.AcceptLanguage;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.support.Lists;

/**
 * What an {@code Accept-Language} header comes to.
 *
 * @param accepted its languages, the most wanted first
 * @param resolver all dictionaries in the language that serves it best
 */
public record Negotiation(String header, List<Language> accepted, MessageResolver resolver) {
  static Negotiation of(String header, Snapshot snapshot) {
    List<Language> accepted = Lists.copyOf(AcceptLanguage.parse(header));
    Language match = snapshot.supported().match(accepted);
    Language language = match != null ? match : snapshot.supported().defaultLanguage();
    return new Negotiation(
        header,
        accepted,
        snapshot.resolver(language, SupportedLanguages.inVisitorsRegion(language, accepted)));
  }
}
