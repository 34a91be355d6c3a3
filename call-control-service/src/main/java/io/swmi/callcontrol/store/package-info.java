/** The live state and the released calls in PostgreSQL. */
@NullMarked
package io.swmi.callcontrol.store;

import org.jspecify.annotations.NullMarked;
