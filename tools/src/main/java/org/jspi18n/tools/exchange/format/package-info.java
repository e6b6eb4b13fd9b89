/** The files that translators work in: XLIFF, PO and spreadsheets. */
@NullMarked
package org.jspi18n.tools.exchange.format;

import org.jspecify.annotations.NullMarked;
