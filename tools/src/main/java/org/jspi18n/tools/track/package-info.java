/** The {@code track} command. */
@NullMarked
package org.jspi18n.tools.track;

import org.jspecify.annotations.NullMarked;
