/** Pre-emption: which calls give way to which. */
@NullMarked
package io.swmi.callcontrol.domain.preemption;

import org.jspecify.annotations.NullMarked;
