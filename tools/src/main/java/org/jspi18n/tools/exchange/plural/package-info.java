/** Turns a text of any plural syntax into whole sentences for another language, and back. */
@NullMarked
package org.jspi18n.tools.exchange.plural;

import org.jspecify.annotations.NullMarked;
