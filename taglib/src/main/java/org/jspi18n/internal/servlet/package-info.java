/** A webapp's engine, a request's language, and its stack of scopes. */
@NullMarked
package org.jspi18n.internal.servlet;

import org.jspecify.annotations.NullMarked;
