/** Changes pages and keeps every other byte: edits, our directive, the diff and the writing. */
@NullMarked
package org.jspi18n.tools.rewrite;

import org.jspecify.annotations.NullMarked;
