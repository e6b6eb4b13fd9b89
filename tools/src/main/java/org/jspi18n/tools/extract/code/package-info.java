/** Reads as much of Java, JavaScript and EL as extraction needs. */
@NullMarked
package org.jspi18n.tools.extract.code;

import org.jspecify.annotations.NullMarked;
