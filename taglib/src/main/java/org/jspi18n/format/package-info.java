/** Internal. Numbers, dates, lists and plural categories, by language. */
@NullMarked
package org.jspi18n.format;

import org.jspecify.annotations.NullMarked;
