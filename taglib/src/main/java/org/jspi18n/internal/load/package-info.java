/** From bytes to dictionaries: decoding, one reader per format, shapes and merging. */
@NullMarked
package org.jspi18n.internal.load;

import org.jspecify.annotations.NullMarked;
