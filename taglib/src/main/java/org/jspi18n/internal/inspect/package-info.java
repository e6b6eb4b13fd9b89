/**
 * The door through which the tools ask the library. Besides this package they use only {@code
 * Settings}, {@code Language}, {@code Resource}, {@code Problem}, {@code LikelyMistakes} and {@code
 * HtmlScanner}. Nothing at run time uses it.
 */
@NullMarked
package org.jspi18n.internal.inspect;

import org.jspecify.annotations.NullMarked;
