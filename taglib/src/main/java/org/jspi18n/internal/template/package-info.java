/**
 * A text is parsed to tokens, compiled under a markup to a few immutable nodes, and rendered from
 * those.
 */
@NullMarked
package org.jspi18n.internal.template;

import org.jspecify.annotations.NullMarked;
