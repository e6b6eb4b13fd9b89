/** Numbers, dates, lists and plural categories, by language. */
@NullMarked
package org.jspi18n.internal.format;

import org.jspecify.annotations.NullMarked;
