/** PostgreSQL, and the copy of it in memory that routes are answered from. */
@NullMarked
package io.swmi.emergency.store;

import org.jspecify.annotations.NullMarked;
