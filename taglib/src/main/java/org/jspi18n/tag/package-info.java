/**
 * Internal. The tag handlers: classic ones, since those allow scriptlets in a body and are pooled.
 * A pooled handler is reused without {@code release()} and perhaps without its setters being called
 * again, so none changes a declared attribute, and each clears what one use brings.
 */
@NullMarked
package org.jspi18n.tag;

import org.jspecify.annotations.NullMarked;
