/** Checks at start-up that the container and the libraries around this jar suit it. */
@NullMarked
package org.jspi18n.internal.platform;

import org.jspecify.annotations.NullMarked;
