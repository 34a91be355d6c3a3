/** The live state, and the facts that alone change it. */
@NullMarked
package io.swmi.callcontrol.domain.state;

import org.jspecify.annotations.NullMarked;
