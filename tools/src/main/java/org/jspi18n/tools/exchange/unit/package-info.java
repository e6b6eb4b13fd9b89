/** What a translator is told of a text, and what a translation must be to come back. */
@NullMarked
package org.jspi18n.tools.exchange.unit;

import org.jspecify.annotations.NullMarked;
