/** The peers in PostgreSQL. */
@NullMarked
package io.swmi.isi.store;

import org.jspecify.annotations.NullMarked;
