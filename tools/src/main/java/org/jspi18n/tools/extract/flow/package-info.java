/** Follows a string through variables and tag files, to learn whether it is only shown. */
@NullMarked
package org.jspi18n.tools.extract.flow;

import org.jspecify.annotations.NullMarked;
