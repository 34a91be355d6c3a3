/** The live state and its indexes. {@link State} reads it, and {@link MutableState} records facts in it. */
@NullMarked
package io.swmi.callcontrol.domain.state;

import org.jspecify.annotations.NullMarked;
