/** An application's texts, gathered by term and language, each plural with its forms. */
@NullMarked
package org.jspi18n.tools.translation;

import org.jspecify.annotations.NullMarked;
