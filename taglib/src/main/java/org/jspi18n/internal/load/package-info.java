/** From locations to dictionaries: choosing, reading, merging and reloading their files. */
@NullMarked
package org.jspi18n.internal.load;

import org.jspecify.annotations.NullMarked;
