/** Times compiled pages inside Tomcat against their peers, and the loading of dictionaries. */
@NullMarked
package org.jspi18n.benchmarks;

import org.jspecify.annotations.NullMarked;
