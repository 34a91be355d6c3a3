/** The tables in PostgreSQL, and the cache from which calls are routed. */
@NullMarked
package io.swmi.emergency.store;

import org.jspecify.annotations.NullMarked;
