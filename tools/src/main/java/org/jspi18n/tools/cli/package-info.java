/** The runnable jar. */
@NullMarked
package org.jspi18n.tools.cli;

import org.jspecify.annotations.NullMarked;
