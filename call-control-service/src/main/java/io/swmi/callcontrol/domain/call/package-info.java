/** A call, and its life from set-up to release. */
@NullMarked
package io.swmi.callcontrol.domain.call;

import org.jspecify.annotations.NullMarked;
