/** Bounded stores that the other packages share. */
@NullMarked
package org.jspi18n.internal.support;

import org.jspecify.annotations.NullMarked;
