/** A radio's emergency call to its cell's PSAP. */
@NullMarked
package io.swmi.callcontrol.domain.emergency;

import org.jspecify.annotations.NullMarked;
