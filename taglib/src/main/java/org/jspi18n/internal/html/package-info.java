/** The one place that escapes: HTML with values in it, and its plain-text forms. */
@NullMarked
package org.jspi18n.internal.html;

import org.jspecify.annotations.NullMarked;
