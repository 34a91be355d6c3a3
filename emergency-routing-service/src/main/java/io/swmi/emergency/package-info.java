/** Emergency routing: which numbers are emergency numbers, and which PSAP takes a call. */
@NullMarked
package io.swmi.emergency;

import org.jspecify.annotations.NullMarked;
