/** The API for Spring: a {@code MessageSource} over the dictionaries. It needs spring-context. */
@NullMarked
package org.jspi18n.spring;

import org.jspecify.annotations.NullMarked;
