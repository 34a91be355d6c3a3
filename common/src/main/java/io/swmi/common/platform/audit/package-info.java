/** Who changed what, and who read an incident. */
@NullMarked
package io.swmi.common.platform.audit;

import org.jspecify.annotations.NullMarked;
