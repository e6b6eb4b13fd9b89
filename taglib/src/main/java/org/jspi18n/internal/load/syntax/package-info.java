/** From a file's bytes to a tree of keys and texts: decoding, and one reader for each format. */
@NullMarked
package org.jspi18n.internal.load.syntax;

import org.jspecify.annotations.NullMarked;
