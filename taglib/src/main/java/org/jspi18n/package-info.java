/**
 * The API that needs no servlet class: a {@link org.jspi18n.Catalog} of {@link
 * org.jspi18n.Dictionary dictionaries} gives a {@link org.jspi18n.Translator} for each language.
 *
 * <p>This package and {@link org.jspi18n.web} are the API. All others are internal.
 */
@NullMarked
package org.jspi18n;

import org.jspecify.annotations.NullMarked;
