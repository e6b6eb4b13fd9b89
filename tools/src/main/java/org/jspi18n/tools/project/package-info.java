/** An application's build and descriptors: Maven modules, the class path, web.xml, Spring Boot. */
@NullMarked
package org.jspi18n.tools.project;

import org.jspecify.annotations.NullMarked;
