/** The LoST server (RFC 5222). */
@NullMarked
package io.swmi.emergency.lost;

import org.jspecify.annotations.NullMarked;
