/** The changes of one command to an application, in a safe order. */
@NullMarked
package org.jspi18n.tools.rewrite;

import org.jspecify.annotations.NullMarked;
