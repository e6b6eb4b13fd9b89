/** The one model of a page: its syntax, its includes, its settings and its scripts. */
@NullMarked
package org.jspi18n.tools.page;

import org.jspecify.annotations.NullMarked;
