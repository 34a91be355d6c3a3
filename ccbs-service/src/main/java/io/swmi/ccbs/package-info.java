/** Completion of calls to busy subscribers (ETS 300 392-10-13). */
@NullMarked
package io.swmi.ccbs;

import org.jspecify.annotations.NullMarked;
