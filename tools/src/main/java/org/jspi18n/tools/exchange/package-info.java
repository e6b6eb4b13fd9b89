/** The commands {@code export} and {@code import}. */
@NullMarked
package org.jspi18n.tools.exchange;

import org.jspecify.annotations.NullMarked;
