/** Call forwarding. */
@NullMarked
package io.swmi.callcontrol.domain.services.forwarding;

import org.jspecify.annotations.NullMarked;
