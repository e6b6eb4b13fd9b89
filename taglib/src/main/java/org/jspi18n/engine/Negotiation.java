package org.jspi18n.engine;

import java.util.List;
import org.jspi18n.language.AcceptLanguage;
import org.jspi18n.language.Language;
import org.jspi18n.language.SupportedLanguages;

/**
 * What an {@code Accept-Language} header comes to.
 *
 * @param accepted its languages, the most wanted first
 * @param phrasebook all dictionaries in the language that serves it best
 */
public record Negotiation(String header, List<Language> accepted, Phrasebook phrasebook) {
  static Negotiation of(String header, Edition edition) {
    List<Language> accepted = List.copyOf(AcceptLanguage.parse(header));
    Language match = edition.supported().match(accepted);
    Language language = match != null ? match : edition.supported().defaultLanguage();
    return new Negotiation(
        header,
        accepted,
        edition.phrasebook(language, SupportedLanguages.inVisitorsRegion(language, accepted)));
  }
}
