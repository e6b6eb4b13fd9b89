package org.jspi18n.message;

import org.jspi18n.format.Plurals;
import org.jspi18n.language.Language;

/**
 * A text that a lookup chose.
 *
 * @param language the language that supplied it, which may be {@code world}
 * @param plurals the rules that its plurals follow
 */
public record Phrase(Text text, Language language, Plurals plurals) {}
