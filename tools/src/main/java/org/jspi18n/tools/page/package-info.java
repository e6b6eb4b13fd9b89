/** Reads JSP source, with the place of everything in it. */
@NullMarked
package org.jspi18n.tools.page;

import org.jspecify.annotations.NullMarked;
