/** Internal. Bounded stores that the other packages share. */
@NullMarked
package org.jspi18n.support;

import org.jspecify.annotations.NullMarked;
