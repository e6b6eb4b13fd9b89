/**
 * The API for webapps: the filter, the listener, and {@link org.jspi18n.web.I18n} for Java code.
 */
@NullMarked
package org.jspi18n.web;

import org.jspecify.annotations.NullMarked;
