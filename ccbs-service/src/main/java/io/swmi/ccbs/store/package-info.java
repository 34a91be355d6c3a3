/** The requests in PostgreSQL, and the one transaction in which they change. */
@NullMarked
package io.swmi.ccbs.store;

import org.jspecify.annotations.NullMarked;
