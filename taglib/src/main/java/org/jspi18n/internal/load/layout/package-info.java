/** Tells which keys of a tree are languages and which are terms, and collects the entries. */
@NullMarked
package org.jspi18n.internal.load.layout;

import org.jspecify.annotations.NullMarked;
