/** The findings as text, as JSON, and as a page for translators. */
@NullMarked
package org.jspi18n.tools.check.report;

import org.jspecify.annotations.NullMarked;
