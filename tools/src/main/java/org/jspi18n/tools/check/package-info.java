/** Finds faults in dictionaries and in the pages that use them. One class a rule. */
@NullMarked
package org.jspi18n.tools.check;

import org.jspecify.annotations.NullMarked;
