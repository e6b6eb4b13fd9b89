/** Lists the texts that stay hard-coded, in pages and in all other files, and reports on them. */
@NullMarked
package org.jspi18n.tools.extract.listing;

import org.jspecify.annotations.NullMarked;
