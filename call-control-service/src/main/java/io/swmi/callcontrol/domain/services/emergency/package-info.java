/** Radios' emergency calls to a PSAP. */
@NullMarked
package io.swmi.callcontrol.domain.services.emergency;

import org.jspecify.annotations.NullMarked;
