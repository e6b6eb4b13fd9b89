/** What an old message tag asks for, whichever library it is of, and what became of it. */
@NullMarked
package org.jspi18n.tools.migrate.message;

import org.jspecify.annotations.NullMarked;
