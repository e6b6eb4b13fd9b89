/** Tells a file's language and dictionary from its path and its siblings. */
@NullMarked
package org.jspi18n.internal.load.name;

import org.jspecify.annotations.NullMarked;
