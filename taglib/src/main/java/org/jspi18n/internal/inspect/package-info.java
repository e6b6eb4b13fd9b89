/**
 * The door through which the tools ask the library. Their {@code LayersTest} lists the few types
 * that they use beside it. Nothing at run time uses it.
 */
@NullMarked
package org.jspi18n.internal.inspect;

import org.jspecify.annotations.NullMarked;
