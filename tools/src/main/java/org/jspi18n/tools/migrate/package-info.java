/** Rewrites JSTL's message tags so that a page prints what it printed before. */
@NullMarked
package org.jspi18n.tools.migrate;

import org.jspecify.annotations.NullMarked;
