/** Call retention values and the choice of calls to pre-empt (ETS 300 392-10-24). These classes decide, and release nothing. */
@NullMarked
package io.swmi.callcontrol.domain.retention;

import org.jspecify.annotations.NullMarked;
