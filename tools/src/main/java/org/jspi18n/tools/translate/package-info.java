/** The {@code translate} command: a machine's drafts, through the checks of {@code import}. */
@NullMarked
package org.jspi18n.tools.translate;

import org.jspecify.annotations.NullMarked;
