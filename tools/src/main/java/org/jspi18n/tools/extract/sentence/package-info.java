/** Tells which of a page's words and markup make one sentence. */
@NullMarked
package org.jspi18n.tools.extract.sentence;

import org.jspecify.annotations.NullMarked;
