/** The model of a dictionary: terms by language, and their entries. */
@NullMarked
package org.jspi18n.internal.dictionary;

import org.jspecify.annotations.NullMarked;
