/** The rules of each library's message tag: JSTL, Spring, Struts 1 and Struts 2. */
@NullMarked
package org.jspi18n.tools.migrate.library;

import org.jspecify.annotations.NullMarked;
