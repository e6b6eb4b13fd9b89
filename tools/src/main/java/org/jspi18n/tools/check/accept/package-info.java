/** Which findings a team has chosen to live with: a baseline, and kinds to ignore. */
@NullMarked
package org.jspi18n.tools.check.accept;

import org.jspecify.annotations.NullMarked;
