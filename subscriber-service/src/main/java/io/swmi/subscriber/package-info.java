/** The subscriber service: who exists, and what each may do. */
@NullMarked
package io.swmi.subscriber;

import org.jspecify.annotations.NullMarked;
