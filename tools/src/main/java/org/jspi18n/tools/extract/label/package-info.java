/** Turns a sentence into a text, a term, and the label or call that prints it. */
@NullMarked
package org.jspi18n.tools.extract.label;

import org.jspecify.annotations.NullMarked;
