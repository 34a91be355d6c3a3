/** The {@code swmi} command. */
@NullMarked
package io.swmi.standalone;

import org.jspecify.annotations.NullMarked;
