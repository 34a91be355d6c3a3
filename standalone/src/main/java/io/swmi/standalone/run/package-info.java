/** All services in one JVM, on embedded or given servers. */
@NullMarked
package io.swmi.standalone.run;

import org.jspecify.annotations.NullMarked;
