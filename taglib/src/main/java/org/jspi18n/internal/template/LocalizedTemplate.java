package org.jspi18n.internal.template;

import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.locale.Language;

/**
 * A text that a lookup chose.
 *
 * @param language the language that supplied it, which may be {@code world}
 * @param plurals the rules that its plurals follow
 */
public record LocalizedTemplate(Template text, Language language, Plurals plurals) {}
