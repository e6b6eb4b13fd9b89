/** Finds dictionary files in folders, on the class path and in archives. */
@NullMarked
package org.jspi18n.internal.location;

import org.jspecify.annotations.NullMarked;
