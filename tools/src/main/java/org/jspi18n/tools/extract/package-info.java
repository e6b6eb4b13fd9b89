/**
 * The {@code extract} command, which replaces hard-coded texts with labels.
 *
 * <p>A page becomes a {@code Printout}: what it prints, with one mark for each JSP construct.
 * {@code HtmlLexer} splits that into tokens, {@code Sentences} finds the sentences among them, and
 * {@code Replacement} turns each into a {@code Message} and the edits that print it.
 */
@NullMarked
package org.jspi18n.tools.extract;

import org.jspecify.annotations.NullMarked;
