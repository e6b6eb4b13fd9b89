/** Chooses the label for a message, tries it against the old tag, and writes it. */
@NullMarked
package org.jspi18n.tools.migrate.label;

import org.jspecify.annotations.NullMarked;
