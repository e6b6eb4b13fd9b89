/** Places in files, edits, diffs and safe writing. It knows nothing of JSP. */
@NullMarked
package org.jspi18n.tools.text;

import org.jspecify.annotations.NullMarked;
