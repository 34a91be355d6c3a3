/** Counts what has been committed. */
@NullMarked
package io.swmi.callcontrol.metrics;

import org.jspecify.annotations.NullMarked;
