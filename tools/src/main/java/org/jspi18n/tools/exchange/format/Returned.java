package org.jspi18n.tools.exchange.format;

import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.unit.Stamp;
import org.jspi18n.tools.text.Place;

/**
 * One sentence of a file that has come back. Nothing in it can be trusted.
 *
 * @param id a term, perhaps with its dictionary and with the suffix of a form
 * @param source as the file has it; or empty
 * @param isFinished false if it is marked as needing work, or is only a suggestion
 * @param language the one that the file names for it; or null
 * @param fault why the file does not tell its translation for certain; or empty
 */
public record Returned(
    String id,
    String source,
    String translation,
    boolean isFinished,
    @Nullable Language language,
    @Nullable Stamp stamp,
    Place place,
    String fault) {}
