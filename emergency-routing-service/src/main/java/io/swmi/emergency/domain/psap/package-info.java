/** Public safety answering points, and the choice among them. */
@NullMarked
package io.swmi.emergency.domain.psap;

import org.jspecify.annotations.NullMarked;
