/** Looks terms up: settings, the current dictionaries, and their view in one scope. */
@NullMarked
package org.jspi18n.internal.resolve;

import org.jspecify.annotations.NullMarked;
