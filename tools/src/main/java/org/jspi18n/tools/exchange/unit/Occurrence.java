package org.jspi18n.tools.exchange.unit;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.usage.Use;

/**
 * A place where a page prints a text.
 *
 * @param role such as {@code button}; empty if it is not known
 * @param values what the page passes, by variable
 * @param quotes finds those that would end the attribute or the string in which it is printed
 *     unescaped; null if there is none
 */
record Occurrence(Use use, String role, Map<String, String> values, @Nullable Pattern quotes) {}
