/** Where pages and code use terms, in which scope, and with which variables. */
@NullMarked
package org.jspi18n.tools.usage;

import org.jspecify.annotations.NullMarked;
